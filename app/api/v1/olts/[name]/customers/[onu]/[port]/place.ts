import { byName, wholeNumber } from "@/app/api/v1/parameters";

export const byPlace = byName
  .extend({ onu: wholeNumber, port: wholeNumber })
  .transform(({ name, onu, port }) => ({ olt: name, onu, port }));
