import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { log } from "@/lib/log";
import { countObserved } from "../row-counts";
import type { SyncProgress } from "./progress";
import type { StartPhase } from "./walk-olt";

const REPORT_EVERY_MS = 400;

/** Stores a walk's progress now and then, without holding the walk up. */
export function reportProgress(oltId: number): { startPhase: StartPhase; stop: () => Promise<void> } {
  let unreported: Omit<SyncProgress, "expected"> | null = null;
  let storing = Promise.resolve();
  const timer = setInterval(() => {
    const progress = unreported;
    unreported = null;
    if (!progress) return;
    storing = storing
      .then(() => storeProgress(oltId, progress))
      .catch((error: unknown) => log.warn({ error, oltId }, "Could not store the progress of a sync"));
  }, REPORT_EVERY_MS);

  return {
    startPhase: (phase) => {
      unreported = { phase, rows: 0 };
      return (rows) => (unreported = { phase, rows });
    },
    stop: () => {
      clearInterval(timer);
      return storing;
    },
  };
}

async function storeProgress(oltId: number, { phase, rows }: Omit<SyncProgress, "expected">): Promise<void> {
  const cached = await countCached(oltId, phase);
  const syncProgress: SyncProgress = { phase, rows, expected: cached > 0 ? cached : null };
  await db().olt.updateMany({ where: { id: oltId }, data: { syncProgress } });
  await notify(db(), `olt:${oltId}`);
}

async function countCached(oltId: number, phase: SyncProgress["phase"]): Promise<number> {
  const counts: Partial<Record<typeof phase, number>> = (await countObserved(db(), [oltId])).get(oltId) ?? {};
  return counts[phase] ?? 0;
}
