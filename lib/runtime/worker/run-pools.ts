import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Logger, run, type Runner, type TaskList, type WorkerEvents, type WorkerPool } from "graphile-worker";
import { databaseUrl } from "@/lib/db/client";
import { log } from "@/lib/log";
import { openPresence } from "./presence";

const TICK_MS = 2000;
/** A job reports its end just before its queue is unlocked, so other pools are told a little later, twice. */
const HANDOVER_MS = [10, 150];

export type Pool = { concurrency: number; tasks: TaskList };

export type Worker = {
  /** Aborts the running jobs' signals, and waits for those jobs to end. */
  stop: () => Promise<void>;
  /** Settles if the worker can no longer be trusted with jobs. */
  failed: Promise<Error>;
};

const LEVELS = { error: "error", warning: "warn", info: "debug", debug: "trace" } as const;
const logger = new Logger(() => (level, message, meta) => {
  // It warns when it has fewer connections than jobs, but tasks here use Prisma's connections and not its.
  const aboutPoolSize = meta !== undefined && "max" in meta && "concurrency" in meta;
  if (!aboutPoolSize) log[LEVELS[level]]({ part: "worker" }, message);
});

/** Runs each pool's tasks, and calls `tick` at once and then between pauses. */
export async function runPools(options: {
  pools: readonly Pool[];
  tick: () => Promise<unknown>;
  tickMs?: number;
}): Promise<Worker> {
  const { pools, tick, tickMs = TICK_MS } = options;
  const presence = await openPresence(databaseUrl());
  const workerPools: WorkerPool[] = [];
  const runners: Runner[] = [];
  const stopping = new AbortController();

  async function release(): Promise<void> {
    // A runner that has ended by itself refuses to stop.
    await Promise.allSettled(runners.map((runner) => runner.stop()));
    await presence.close();
  }

  async function keepTicking(): Promise<void> {
    while (!stopping.signal.aborted) {
      try {
        const freed = await presence.freeDeadPools();
        if (freed.length > 0) log.warn({ part: "worker", freed }, "Took back the jobs of a worker that died");
        await tick();
      } catch (error) {
        log.error({ part: "worker", err: error }, "The scheduler's round failed");
      }
      await sleep(tickMs, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
  }

  try {
    for (const pool of pools) runners.push(await startRunner(pool, workerPools));
    await presence.announce(workerPools.map(({ id }) => id));
  } catch (error) {
    await release();
    throw error;
  }
  const ticking = keepTicking();
  const ended = Promise.race(runners.map((runner) => runner.promise.catch(() => undefined)));

  return {
    failed: Promise.race([presence.lost, ended.then(() => new Error("The worker's job runner ended."))]),
    async stop() {
      stopping.abort();
      await ticking;
      await release();
    },
  };
}

function startRunner({ concurrency, tasks }: Pool, workerPools: WorkerPool[]): Promise<Runner> {
  const events = new EventEmitter() as WorkerEvents;
  events.on("pool:create", ({ workerPool }) => workerPools.push(workerPool));
  // Nudging a pool that is stopping throws.
  events.once("pool:gracefulShutdown", ({ workerPool }) =>
    workerPools.splice(workerPools.indexOf(workerPool), 1),
  );
  // The next job in that queue may be another pool's, which would find it only at its next poll.
  events.on("job:complete", () => {
    for (const ms of HANDOVER_MS) setTimeout(() => workerPools.forEach((pool) => pool.nudge(1)), ms).unref();
  });
  return run({
    connectionString: databaseUrl(),
    concurrency,
    maxPoolSize: 5,
    taskList: tasks,
    parsedCronItems: [],
    noHandleSignals: true,
    gracefulShutdownAbortTimeout: 0,
    events,
    logger,
  });
}
