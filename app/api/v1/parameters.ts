import { z } from "zod";
import { listFields } from "@/lib/db/list";

const MAX_WAIT_SECONDS = 3600;

export const byName = z.object({ name: z.string() });
export const byId = z.object({ id: z.string() });

export const wholeNumber = z
  .string()
  .regex(/^\d{1,10}$/, "Must be a whole number.")
  .transform(Number);

export const paging = z.strictObject(listFields);
export const search = paging.extend({ q: z.string().max(200).optional() });

export const waiting = z.strictObject({
  wait: z.coerce.number("Must be a number of seconds.").min(0).max(MAX_WAIT_SECONDS).optional(),
});
