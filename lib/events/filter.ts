import { z } from "zod";
import { Prisma } from "@/lib/db/generated/client";
import { patternContaining, wordsOf } from "@/lib/db/text-search";
import { MAX_IF_INDEX } from "@/lib/mib/object-type";
import { timeInput } from "@/lib/time-input";
import { ALARM_TYPES, CAUSES, EVENT_TYPES, TRAP_TYPES } from "./kinds";

const text = z
  .string()
  .max(200)
  .regex(/^[^\0]*$/, "Must not contain a NUL.");
const index = z.coerce.number().int().min(0).max(MAX_IF_INDEX);

export const eventFilter = z.strictObject({
  olt: text.optional(),
  type: z
    .enum([...EVENT_TYPES, "alarms", "not-denials"])
    .optional()
    .describe("`alarms` is Lineup's own alarms, `not-denials` those and all other traps."),
  cause: z.enum(CAUSES).optional(),
  onu: index.optional(),
  port: index.optional(),
  q: text.optional().describe("Words of the customer's name or account."),
  state: z
    .enum(["open", "unacknowledged", "acknowledged"])
    .optional()
    .describe("`open` is still taking repeats, or for an alarm not yet cleared."),
  from: timeInput.optional(),
  to: timeInput.optional(),
});
export type EventFilter = z.infer<typeof eventFilter>;

const GROUPS: Partial<Record<string, string[]>> = {
  alarms: [...ALARM_TYPES],
  "not-denials": [...ALARM_TYPES, ...TRAP_TYPES],
};

const STATES = {
  open: Prisma.sql`e.open`,
  unacknowledged: Prisma.sql`e."acknowledgedAt" IS NULL`,
  acknowledged: Prisma.sql`e."acknowledgedAt" IS NOT NULL`,
};

export const IS_ALARM = Prisma.sql`e.type = ANY(${[...ALARM_TYPES]}::text[])`;

/** The condition over `"Event" e`. */
export function eventWhere({ olt, type, cause, onu, port, q, state, from, to }: EventFilter): Prisma.Sql {
  const parts = [Prisma.sql`true`];
  if (olt !== undefined) parts.push(Prisma.sql`e."oltId" = (SELECT id FROM "Olt" WHERE name = ${olt})`);
  if (type) parts.push(Prisma.sql`e.type = ANY(${GROUPS[type] ?? [type]}::text[])`);
  if (cause) parts.push(Prisma.sql`e.cause = ${cause}`);
  if (onu !== undefined) parts.push(Prisma.sql`e.onu = ${onu}::bigint`);
  if (port !== undefined) parts.push(Prisma.sql`e.port = ${port}::bigint`);
  if (state) parts.push(STATES[state]);
  if (from) parts.push(Prisma.sql`(e."lastAt" >= ${new Date(from)} OR (e.open AND ${IS_ALARM}))`);
  if (to) parts.push(Prisma.sql`e."firstAt" < ${new Date(to)}`);
  for (const word of wordsOf(q)) {
    const pattern = patternContaining(word);
    parts.push(Prisma.sql`(e."oltId", e.onu, e.port) IN (
      SELECT "oltId", onu, port FROM "Customer" WHERE name ILIKE ${pattern} OR account ILIKE ${pattern})`);
  }
  return Prisma.join(parts, " AND ");
}
