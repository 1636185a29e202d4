import { tick, workerPools } from "@/lib/runtime/jobs";
import { readSettings } from "@/lib/runtime/settings";
import { runPools, type Worker } from "./run-pools";

/** The worker role, on the database that DATABASE_URL names. */
export function startWorker({ tickMs }: { tickMs?: number } = {}): Promise<Worker> {
  const { syncsAtOnce } = readSettings();
  return runPools({ pools: (holdsLease) => workerPools(holdsLease, syncsAtOnce), tick, tickMs });
}
