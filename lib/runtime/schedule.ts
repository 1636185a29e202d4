import { db } from "@/lib/db/client";
import { addCheckEdgesJob, addOltJobs, addStartChangeJobs, type OltTask } from "@/lib/db/jobs";
import { pruneEvents } from "@/lib/events/prune-events";
import { oltsOwingReads } from "@/lib/events/read-denied";
import { refreshAlarms } from "@/lib/events/refresh-alarms";
import { oltsOwingSwitch } from "@/lib/events/trap-switch";
import { DEFAULT_SETTINGS } from "@/lib/inventory/settings";
import { isEdgeNear } from "@/lib/ppv/check-edges";
import { pruneHealth } from "@/lib/system/history";
import { oltsOwingPoll } from "@/lib/system/read-system";

/** How often an idle OLT is asked for its uptime, to see that it answers and has not restarted. */
const CHECK_EVERY = "60 seconds";
/** An OLT that does not answer is asked this long after its back-off, unless changes wait for it. */
const RECHECK_AFTER = "10 seconds";
const PRUNE_EVERY_MS = 60_000;

let prunedAt = 0;

/**
 * Adds the jobs that time has made due. It also makes up for any job that was lost, since what is
 * owed is in the tables. Any number of workers may call it at once.
 */
export async function tick(): Promise<void> {
  if (await isEdgeNear()) await addCheckEdgesJob(db());
  await addStartChangeJobs(db());
  await requestScheduledSyncs();
  await addJobs(
    "sync-olt",
    await db().$queryRaw`
    SELECT id FROM "Olt" WHERE NOT paused AND "syncRequestedAt" >= COALESCE("lastSyncStartedAt", '-infinity')`,
  );
  await addJobs(
    "write-olt",
    await db().$queryRaw`
    SELECT id FROM "Olt" WHERE NOT paused AND "restoredAt" IS NULL AND COALESCE("retryAt", now()) <= now() AND id IN (
      SELECT id FROM "Olt" WHERE "watchAt" <= now()
      UNION
      SELECT "oltId" FROM "ChangePart" p WHERE pending > 0 AND EXISTS (
        SELECT FROM "ChangeTarget" WHERE "partId" = p.id AND status = 'pending' AND "recheckAt" IS NULL)
      UNION
      SELECT "oltId" FROM "ChangePart" p JOIN "ChangeTarget" t ON t."partId" = p.id WHERE t."recheckAt" <= now())`,
  );
  await addJobs(
    "check-olt",
    await db().$queryRaw`
    SELECT id FROM "Olt" WHERE NOT paused AND "syncProgress" IS NULL AND CASE
      WHEN "retryAt" IS NULL THEN COALESCE("lastAnswerAt", "createdAt") + ${CHECK_EVERY}::interval
      ELSE "retryAt" + ${RECHECK_AFTER}::interval END <= now()`,
  );
  await addJobs("read-denied", await oltsOwingReads());
  await addJobs("switch-traps", await oltsOwingSwitch());
  await addJobs("poll-system", await oltsOwingPoll());
  await refreshAlarms();
  if (Date.now() - prunedAt < PRUNE_EVERY_MS) return;
  prunedAt = Date.now();
  await pruneEvents();
  await pruneHealth();
}

/** An interval counts from the end of the last sync, so a slow OLT still gets its rest. */
async function requestScheduledSyncs(): Promise<void> {
  await db().$executeRaw`
    UPDATE "Olt" SET "syncRequestedAt" = clock_timestamp() WHERE id IN (
      SELECT id FROM "Olt",
        COALESCE((settings->>'syncIntervalMinutes')::int, ${DEFAULT_SETTINGS.syncIntervalMinutes}) AS minutes
      WHERE NOT paused AND minutes > 0 AND "syncRequestedAt" < "lastSyncStartedAt"
        AND "lastSyncEndedAt" + minutes * interval '1 minute' <= now()
      FOR NO KEY UPDATE OF "Olt" SKIP LOCKED)`;
}

function addJobs(task: OltTask, olts: { id: number }[]): Promise<void> {
  return addOltJobs(db(), { task, oltIds: olts.map(({ id }) => id), once: true });
}
