import { db, type Database } from "@/lib/db/client";
import { countDrift, type DriftItemKind } from "@/lib/entitlements/list-drift";
import { listAllOlts } from "@/lib/inventory/list-olts";
import type { OltView } from "@/lib/inventory/olt-view";
import { awaitsSyncAfterRestore } from "@/lib/inventory/write-hold";
import { unorderedLinks } from "./unordered-links";

export interface HeldOlt {
  name: string;
  restoredAt: Date;
  backupTakenAt: Date;
  /** When it was last read in full. Null if not since the restore, and its drift is then no guide. */
  syncedAt: Date | null;
  /** What stands in the way of that sync. */
  syncProblem: string | null;
  enforces: boolean;
  /** The sum of `drift`, which releasing has to name. */
  differences: number;
  drift: Record<DriftItemKind, number>;
  pendingTargets: number;
  /** Timed links on the OLT for which Lineup has no order. They are left alone. */
  unorderedLinks: number;
}

export interface HeldChange {
  id: string;
  summary: string;
  actor: string;
  runAt: Date;
  /** Its time has passed, so it may have run between the backup and the restore. */
  overdue: boolean;
}

export interface RestoreReview {
  olts: HeldOlt[];
  scheduled: HeldChange[];
}

export const HELD_CHANGES = { status: "scheduled", held: true } as const;

/** What is still held after a restore. Both lists are empty when nothing is. */
export async function reviewRestore(): Promise<RestoreReview> {
  const olts = [];
  for (const olt of await listAllOlts()) if (olt.restored) olts.push(await reviewOlt(olt, olt.restored));
  const changes = await db().change.findMany({
    where: HELD_CHANGES,
    select: { id: true, summary: true, actorName: true, runAt: true },
    orderBy: { runAt: "asc" },
  });
  const now = new Date();
  const scheduled = changes.flatMap(({ actorName, runAt, ...change }) =>
    runAt ? [{ ...change, actor: actorName, runAt, overdue: runAt <= now }] : [],
  );
  return { olts, scheduled };
}

export async function countHeld(tx: Database = db()): Promise<{ olts: number; scheduled: number }> {
  return {
    olts: await tx.olt.count({ where: { restoredAt: { not: null } } }),
    scheduled: await tx.change.count({ where: HELD_CHANGES }),
  };
}

async function reviewOlt(olt: OltView, restored: NonNullable<OltView["restored"]>): Promise<HeldOlt> {
  const { name, cachedAt, lastSync, pendingTargets } = olt;
  const drift = await countDrift({ olt: name });
  const syncedAt = awaitsSyncAfterRestore({ restoredAt: restored.at, cachedAt }) ? null : cachedAt;
  const failure = lastSync && lastSync.endedAt > restored.at ? lastSync.error : null;
  return {
    name,
    restoredAt: restored.at,
    backupTakenAt: restored.backupTakenAt,
    syncedAt,
    syncProblem: syncedAt ? null : olt.paused ? `${name} is paused. Resume it to sync it.` : failure,
    enforces: olt.settings.driftPolicy === "enforce",
    differences: Object.values(drift).reduce((sum, count) => sum + count),
    drift,
    pendingTargets,
    unorderedLinks: (await unorderedLinks(db(), olt.id)).reduce((sum, { links }) => sum + links, 0),
  };
}
