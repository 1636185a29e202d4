import { z } from "zod";

/** An RFC 3339 time. Postgres has no year 0, and a year of five digits does not survive the way back. */
export const timeInput = z.iso.datetime({ offset: true, abort: true }).refine((text) => {
  const year = new Date(text).getUTCFullYear();
  return year >= 1970 && year <= 9999;
}, "Must be in the years 1970 to 9999.");
