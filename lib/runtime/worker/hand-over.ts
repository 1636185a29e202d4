import { setTimeout as sleep } from "node:timers/promises";
import type { WorkerPool } from "graphile-worker";
import { db } from "@/lib/db/client";
import { waitingJobs } from "@/lib/db/jobs";

/** The pauses before each look. A job reports its end just before its queue is unlocked. */
const PAUSES_MS = [5, 10, 20, 40, 80];
const LEAST_LOOKS = 2;

export interface RunningPool {
  pool: WorkerPool;
  tasks: string[];
  hasRoom: () => boolean;
}

/**
 * graphile-worker can leave a job for its next poll, two seconds on. A pool that looks for a job locks
 * every free queue for a moment and hides them from the others, and no pool hears of a queue coming free.
 * The returned function is for whenever either may have happened, and sees such jobs to their pool.
 */
export function handOverTo(pools: Set<RunningPool>): () => void {
  let looks = 0;
  let turn = 0;
  let isLooking = false;

  async function keepLooking(): Promise<void> {
    for (let pause = PAUSES_MS[looks]; pause !== undefined; pause = PAUSES_MS[++looks]) {
      await sleep(pause, undefined, { ref: false });
      if (pools.size === 0) return;
      const runnable = new Set((await waitingJobs(db())).map(({ task }) => task));
      const owed = [...pools].filter(
        ({ tasks, hasRoom }) => hasRoom() && tasks.some((task) => runnable.has(task)),
      );
      // One at a time, or they would hide the queues from each other again.
      owed[turn++ % owed.length]?.pool.nudge(1);
      if (owed.length === 0 && looks + 1 >= LEAST_LOOKS) return;
    }
  }

  return () => {
    looks = isLooking ? -1 : 0;
    if (isLooking) return;
    isLooking = true;
    // Without the database there is no job to hand over, and the scheduler's round reports that.
    void keepLooking()
      .catch(() => undefined)
      .finally(() => (isLooking = false));
  };
}
