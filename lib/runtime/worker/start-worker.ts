import { tick, workerPools } from "@/lib/runtime/jobs";
import { runPools, type Worker } from "./run-pools";

/** The worker role, on the database that DATABASE_URL names. */
export function startWorker({ tickMs }: { tickMs?: number } = {}): Promise<Worker> {
  return runPools({ pools: workerPools, tick, tickMs });
}
