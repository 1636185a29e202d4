import { db, type Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { addOltJobs } from "@/lib/db/jobs";
import { notify, waitUntil } from "@/lib/db/notifications";

type SyncTimes = Pick<Olt, "syncRequestedAt" | "lastSyncStartedAt">;

/** Asks for a walk that starts after this moment. Requests made before it starts share it. */
export async function requestSync(tx: Database, oltId: number): Promise<void> {
  // The database's clock, here and where a sync starts, since web and worker may be different machines.
  await tx.$executeRaw`UPDATE "Olt" SET "syncRequestedAt" = clock_timestamp() WHERE id = ${oltId}`;
  await addOltJobs(tx, { task: "sync-olt", oltIds: [oltId] });
  await notify(tx, `olt:${oltId}`);
}

export function isSyncOwed({ syncRequestedAt, lastSyncStartedAt }: SyncTimes): boolean {
  return syncRequestedAt !== null && (lastSyncStartedAt === null || syncRequestedAt >= lastSyncStartedAt);
}

/** Returns once every sync requested so far has ended, well or badly, or after `seconds`. */
export async function waitForSync({ oltId, seconds }: { oltId: number; seconds: number }): Promise<void> {
  const read = (): Promise<SyncTimes | null> =>
    db().olt.findUnique({ where: { id: oltId }, select: { syncRequestedAt: true, lastSyncStartedAt: true } });
  const syncRequestedAt = (await read())?.syncRequestedAt ?? null;
  await waitUntil({
    topic: `olt:${oltId}`,
    seconds,
    read,
    isDone: (olt) => olt === null || !isSyncOwed({ ...olt, syncRequestedAt }),
  });
}
