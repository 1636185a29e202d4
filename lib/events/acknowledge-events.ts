import { z } from "zod";
import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";
import { findOlt } from "@/lib/inventory/find-olt";
import { eventFilter, eventWhere, IS_ALARM } from "./filter";

export const eventIds = z.array(z.string().regex(/^\d{1,18}$/, "Must be the id of an event.")).max(10_000);

export const acknowledgement = z
  .strictObject({
    ids: eventIds.min(1).optional(),
    filter: eventFilter
      .refine((filter) => Object.keys(filter).length > 0, "An empty filter is not allowed.")
      .optional(),
    except: eventIds.optional(),
    note: z
      .string()
      .trim()
      .max(1000)
      .regex(/^[^\0]*$/, "Must not contain a NUL.")
      .optional(),
  })
  .refine(
    ({ ids, filter }) => (ids === undefined) !== (filter === undefined),
    "Give either ids or a filter.",
  );
export type Acknowledgement = z.infer<typeof acknowledgement>;

/** An acknowledged trap takes no more repeats, so the next one is seen. An alarm stands until it clears. */
export function acknowledgeEvents(
  options: Acknowledgement & { actor: Actor },
): Promise<{ acknowledged: number }> {
  const { actor, ids = [], filter, except = [], note = "" } = options;
  const chosen = filter ? eventWhere(filter) : Prisma.sql`e.id = ANY(${ids}::bigint[])`;
  return db().$transaction(async (tx) => {
    if (filter?.olt !== undefined) await findOlt(tx, filter.olt);
    const acknowledged = await tx.$executeRaw`
      UPDATE "Event" e SET "acknowledgedAt" = now(), "acknowledgedBy" = ${actor.name}, note = NULLIF(${note}, ''),
        open = e.open AND ${IS_ALARM}
      WHERE id IN (
        SELECT id FROM "Event" e WHERE ${chosen} AND id <> ALL(${except}::bigint[]) AND "acknowledgedAt" IS NULL
        ORDER BY key FOR NO KEY UPDATE)`;
    if (acknowledged === 0) return { acknowledged };
    const summary = `Acknowledged ${acknowledged} ${acknowledged === 1 ? "event" : "events"}`;
    await recordAudit(tx, {
      actor,
      action: "events.acknowledge",
      subject: "Events",
      summary,
      after: { note },
    });
    await notify(tx, "alarms");
    return { acknowledged };
  });
}
