import { z } from "zod";
import { byName, wholeNumber } from "@/app/api/v1/parameters";
import { fileNumber, filterNumber, zone } from "@/lib/changes/requests/system-requests";

/** The fields of a request that its route takes from the method and the path. */
export const FROM_ROUTE = { action: true, olt: true } as const;

const minutes = z
  .string()
  .regex(/^-?\d{1,4}$/, "Give the offset from UTC in minutes, like 60 or -300.")
  .transform(Number);

export const byZone = byName.extend({ zone: minutes.pipe(zone) });
export const byFilter = byName.extend({ filter: wholeNumber.pipe(filterNumber) });
export const bySession = byName.extend({ session: wholeNumber.pipe(fileNumber) });
