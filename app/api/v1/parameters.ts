import { z } from "zod";
import { checkSelection, selectionFields } from "@/lib/changes/selection";
import { listFields } from "@/lib/db/list";
import { sheetFormat } from "@/lib/imports/sheet-response";

const MAX_WAIT_SECONDS = 3600;

export const byName = z.object({ name: z.string() });
export const byId = z.object({ id: z.string() });

export const wholeNumber = z
  .string()
  .regex(/^\d{1,10}$/, "Must be a whole number.")
  .transform(Number);

export const paging = z.strictObject(listFields);
export const search = paging.extend({ q: z.string().max(200).optional().describe("Words to look for.") });

export const waiting = z.strictObject({
  wait: z.coerce
    .number("Must be a number of seconds.")
    .min(0)
    .max(MAX_WAIT_SECONDS)
    .optional()
    .describe("Seconds to wait for the work to end before answering. It goes on either way."),
});

export const sheetChoice = z.strictObject({ format: sheetFormat });
export const selection = z.strictObject(selectionFields).superRefine(checkSelection);
