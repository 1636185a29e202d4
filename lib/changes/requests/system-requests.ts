import { z } from "zod";
import { ouiOf } from "@/lib/mib/asam/codec";
import { ZONE_MINUTES } from "@/lib/mib/asam/node-settings";
import { SETTINGS, type SettingName } from "@/lib/mib/asam/scalars";
import { ASAM_TABLES, editableIn, type AsamRow } from "@/lib/mib/asam/tables";
import { inputsFor } from "@/lib/system/value-input";
import { oltName } from "../selection";
import { wholeNumber } from "./fields";

/** The OLT's name once more. A preview says when it is needed. */
export const confirm = z.string().trim().max(200).optional();
const target = { olt: oltName, confirm };

export const zone = wholeNumber("A time zone, in minutes ahead of UTC,", ZONE_MINUTES);
export const filterNumber = wholeNumber("A filter's number", ASAM_TABLES.macFilters.index);
export const fileNumber = wholeNumber("A file's session", ASAM_TABLES.supportFiles.index);
const slot = wholeNumber("A slot", ASAM_TABLES.cpu.index);

type RowInput = z.ZodType<AsamRow, AsamRow>;

function rowOf(table: "dstRules" | "dstDates" | "macFilters"): RowInput {
  return z.strictObject(inputsFor(editableIn(table)));
}

const settings: RowInput = z
  .strictObject(inputsFor(Object.keys(SETTINGS) as SettingName[]))
  .partial()
  .refine(
    (values) => Object.values<unknown>(values).some((value) => value !== undefined),
    "Give at least one setting.",
  );

export const setSystem = z.strictObject({ action: z.literal("set-system"), ...target, values: settings });

export const putDstRule = z.strictObject({
  action: z.literal("put-dst-rule"),
  ...target,
  zone,
  values: rowOf("dstRules").refine(
    (rule) =>
      rule.asamDstConfStartMonth !== rule.asamDstConfEndMonth ||
      rule.asamDstConfStartWeek !== rule.asamDstConfEndWeek ||
      rule.asamDstConfStartWeekDay !== rule.asamDstConfEndWeekDay,
    { path: ["asamDstConfEndMonth"], error: "Summer time cannot end on the day it begins." },
  ),
});

export const putDstDates = z.strictObject({
  action: z.literal("put-dst-dates"),
  ...target,
  zone,
  values: rowOf("dstDates").refine(
    ({ asamDstConfStartDate: start = "", asamDstConfEndDate: end = "" }) => end > start,
    {
      path: ["asamDstConfEndDate"],
      error: "The end must come after the start.",
    },
  ),
});

const removeDst = z.strictObject({
  action: z.enum(["remove-dst-rule", "remove-dst-dates"]),
  ...target,
  zone,
});

export const putMacFilter = z.strictObject({
  action: z.literal("put-mac-filter"),
  ...target,
  filter: filterNumber,
  values: rowOf("macFilters").superRefine((range, check) => {
    const {
      peripheralMgntMacFilterMacRangeFirst: first = "",
      peripheralMgntMacFilterMacRangeLast: last = "",
    } = range;
    if (check.issues.length > 0) return;
    const path = ["peripheralMgntMacFilterMacRangeLast"];
    if (ouiOf(first) !== ouiOf(last))
      check.addIssue({
        code: "custom",
        path,
        message: `Both addresses must have the same OUI, so this one must begin with ${ouiOf(first)}.`,
      });
    else if (last < first)
      check.addIssue({ code: "custom", path, message: "The last address must not be below the first." });
  }),
});

export const removeMacFilter = z.strictObject({
  action: z.literal("remove-mac-filter"),
  ...target,
  filter: filterNumber,
});

/** Without `slots`, every slot that has a board. */
export const monitorCpu = z.strictObject({
  action: z.literal("monitor-cpu"),
  ...target,
  running: z.boolean(),
  slots: z.array(slot).min(1).max(1000).optional(),
});

/** Without `bits`, those that were set when the ISAM was last read. */
export const clearStatus = z.strictObject({
  action: z.literal("clear-status"),
  ...target,
  bits: z
    .array(wholeNumber("A status bit that can be cleared", { min: 1, max: 31 }))
    .min(1)
    .max(31)
    .optional(),
});

export const generateSupportFile = z.strictObject({
  action: z.literal("generate-support-file"),
  ...target,
  slot,
  file: z
    .string()
    .trim()
    .regex(/^(?!\.\.?$)[\w.-]{1,13}$/, "Use 1 to 13 letters, digits, dots, dashes and underscores."),
});

const clearSupportFile = z.strictObject({
  action: z.literal("clear-support-file"),
  ...target,
  session: fileNumber,
});

const purgeSupportFiles = z.strictObject({ action: z.literal("purge-support-files"), ...target });

/** Everything that can be asked of an ISAM itself. */
export const systemRequest = z.discriminatedUnion("action", [
  setSystem,
  putDstRule,
  putDstDates,
  removeDst,
  putMacFilter,
  removeMacFilter,
  monitorCpu,
  clearStatus,
  generateSupportFile,
  clearSupportFile,
  purgeSupportFiles,
]);
export type SystemRequest = z.infer<typeof systemRequest>;

const ACTIONS = new Set<string>(
  systemRequest.options.flatMap(({ shape: { action } }) =>
    "options" in action ? action.options : [action.value],
  ),
);

export function isSystemRequest(request: { action: string }): request is SystemRequest {
  return ACTIONS.has(request.action);
}
