import { db, type Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { SnmpError } from "@/lib/snmp/errors";
import { walkWhenStarted } from "@/lib/system/pulse";
import { isOltFailure, type OltFailure, type OltVisit } from "../visit-olt";
import type { SyncProgress } from "./progress";
import { reportProgress } from "./report-progress";
import { storeWalk } from "./store-walk";
import { walkOlt, type Walk } from "./walk-olt";

export interface SyncHooks {
  /** Runs beside the walk on the same session, and must return soon after `walking` is aborted. */
  whileWalking: (walking: AbortSignal) => Promise<void>;
  /** Runs after a good walk is stored, and before the sync counts as ended. */
  afterStoring: () => Promise<void>;
}

/** Walks the OLT and stores the result. A sync that fails leaves the cache as it was. */
export async function syncOlt(visit: OltVisit, hooks: SyncHooks): Promise<void> {
  const startedAt = await markStarted(visit.olt.id);
  if (!startedAt || !(await visit.reload(db()))) return;
  try {
    const { bitOrder } = visit.settings;
    const walk = await walkWhenStarted(visit, () => walkBeside(visit, hooks.whileWalking));
    if (!(await visit.reload(db())) || visit.settings.bitOrder !== bitOrder) {
      // Whoever edited the OLT has asked for another sync, which this one must not stand in for.
      await db().olt.updateMany({ where: { id: visit.olt.id }, data: { syncProgress: Prisma.DbNull } });
      return;
    }
    await db().$transaction((tx) => storeWalk(tx, visit, walk));
    await hooks.afterStoring();
    await db().$transaction((tx) => markEnded(tx, visit, { startedAt, failure: null }));
  } catch (error) {
    const failure = isOltFailure(error) ? error : INTERNAL_FAILURE;
    // A sync cut short by shutdown stays owed.
    if (!visit.signal?.aborted) await db().$transaction((tx) => markEnded(tx, visit, { startedAt, failure }));
    if (!isOltFailure(error)) throw error;
  }
}

const INTERNAL_FAILURE = new LineupError(
  "unavailable",
  "Lineup failed while syncing. The worker's log has the cause.",
);

async function walkBeside(visit: OltVisit, whileWalking: SyncHooks["whileWalking"]): Promise<Walk> {
  const progress = reportProgress(visit.olt.id);
  const walking = new AbortController();
  const walk = walkOlt(visit, progress.startPhase).finally(() => walking.abort());
  const [, beside] = await Promise.allSettled([walk, whileWalking(walking.signal)]);
  await progress.stop();
  if (beside.status === "rejected") throw beside.reason;
  return walk;
}

/** The time comes from the clock that `requestSync` uses. Null if the OLT is gone. */
async function markStarted(oltId: number): Promise<Date | null> {
  const progress: SyncProgress = { phase: "probe", rows: 0, expected: null };
  const [started] = await db().$queryRaw<{ at: Date }[]>`
    UPDATE "Olt" SET "syncProgress" = ${JSON.stringify(progress)}::jsonb WHERE id = ${oltId}
    RETURNING GREATEST(clock_timestamp()::timestamptz(3), "syncRequestedAt" + interval '1 ms') AS at`;
  await notify(db(), `olt:${oltId}`);
  return started?.at ?? null;
}

async function markEnded(
  tx: Database,
  visit: OltVisit,
  { startedAt, failure }: { startedAt: Date; failure: OltFailure | null },
): Promise<void> {
  const hasAnswered =
    failure === null || (failure instanceof SnmpError ? !failure.unreachable : visit.hasSession);
  await visit.report(tx, hasAnswered ? null : failure);
  await tx.olt.updateMany({
    where: { id: visit.olt.id },
    data: {
      syncProgress: Prisma.DbNull,
      lastSyncStartedAt: startedAt,
      lastSyncEndedAt: new Date(),
      lastSyncError: failure?.message ?? null,
    },
  });
  await notify(tx, `olt:${visit.olt.id}`);
}
