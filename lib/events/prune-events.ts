import { db } from "@/lib/db/client";
import { ALARM_TYPES } from "./kinds";
import { getTrapSettings } from "./trap-settings";

/** After this long without a repeat, the next one starts a new entry. */
const QUIET = "1 hour";
const ROWS_PER_CALL = 20_000;

/** Closes quiet entries and deletes what has outlived the retention, a bounded amount at a time. */
export async function pruneEvents(): Promise<void> {
  const cutoff = new Date(Date.now() - (await getTrapSettings()).retentionDays * 86_400_000);
  const alarms = [...ALARM_TYPES];
  await db().$executeRaw`
    UPDATE "Event" SET open = false, "readOwed" = false WHERE id IN (
      SELECT id FROM "Event" WHERE open AND "lastAt" < now() - ${QUIET}::interval AND type <> ALL(${alarms}::text[])
        AND cause IS DISTINCT FROM 'missing-entitlement'
      LIMIT ${ROWS_PER_CALL} FOR NO KEY UPDATE SKIP LOCKED)`;
  await db().$executeRaw`
    DELETE FROM "Event" WHERE id IN (
      SELECT id FROM "Event" WHERE "lastAt" < ${cutoff} AND NOT (open AND type = ANY(${alarms}::text[]))
      LIMIT ${ROWS_PER_CALL} FOR UPDATE SKIP LOCKED)`;
  await db().$executeRaw`
    DELETE FROM "DenialTally" WHERE ("eventId", minute) IN (
      SELECT "eventId", minute FROM "DenialTally" WHERE minute < ${cutoff} LIMIT ${ROWS_PER_CALL} FOR UPDATE SKIP LOCKED)`;
  await db().trapDiscard.deleteMany({ where: { lastAt: { lt: cutoff } } });
  await db().trapReceiver.deleteMany({ where: { seenAt: { lt: cutoff } } });
}
