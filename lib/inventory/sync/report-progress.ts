import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { log } from "@/lib/log";
import type { SyncProgress } from "./progress";
import type { StartPhase } from "./walk-olt";

const REPORT_EVERY_MS = 400;

/** Stores a walk's progress now and then, without holding the walk up. */
export function reportProgress(oltId: number): { startPhase: StartPhase; stop: () => Promise<void> } {
  let unreported: Omit<SyncProgress, "expected"> | null = null;
  const expected = new Map<SyncProgress["phase"], number>();
  let storing = Promise.resolve();
  const timer = setInterval(() => {
    const progress = unreported;
    unreported = null;
    if (!progress) return;
    storing = storing
      .then(() => storeProgress(oltId, progress, expected))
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

async function storeProgress(
  oltId: number,
  { phase, rows }: Omit<SyncProgress, "expected">,
  expected: Map<SyncProgress["phase"], number>,
): Promise<void> {
  const cached = expected.get(phase) ?? (await countCached(oltId, phase));
  expected.set(phase, cached);
  const syncProgress: SyncProgress = { phase, rows, expected: cached > 0 ? cached : null };
  await db().olt.updateMany({ where: { id: oltId }, data: { syncProgress } });
  await notify(db(), `olt:${oltId}`);
}

function countCached(oltId: number, phase: SyncProgress["phase"]): Promise<number> | number {
  const where = { oltId };
  if (phase === "interfaces") return db().interface.count({ where });
  if (phase === "channels") return db().observedChannel.count({ where });
  return phase === "customers" ? db().observedCustomer.count({ where }) : 0;
}
