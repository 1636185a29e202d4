import { z } from "zod";
import { AdminState, DriftKind, RowState } from "@/lib/db/generated/enums";
import type { List } from "@/lib/db/list";
import { DRIFT_KINDS } from "@/lib/entitlements/list-drift";

// Answer schemas describe what a handler returns, before it becomes JSON. They never parse anything.

export const text = z.string();
export const whole = z.int();
export const flag = z.boolean();
export const time = z.date();
/** A time that is already text. */
export const timeText = z.string().meta({ format: "date-time" });
export const texts = z.array(text);
export const maybeText = text.nullable();
export const maybeWhole = whole.nullable();
export const maybeTime = time.nullable();

export const adminState = z.enum(AdminState).nullable();
export const rowState = z.enum(RowState).nullable();
export const rowDrift = z.enum(DriftKind);
export const driftKind = z.enum(DRIFT_KINDS);
export const actor = z.object({ kind: text, name: text });

export const port = {
  onu: whole.describe("The ONU's ifIndex, or 0 where OLT and ONU are one device."),
  port: whole.describe("The ifIndex of the customer's port."),
};
export const person = { name: maybeText, account: maybeText };

export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<List<Item>> {
  return z.object({
    items: z.array(item),
    total: whole.describe("On all pages together."),
    next: maybeText.describe("The `cursor` of the next page, or null on the last."),
  });
}
