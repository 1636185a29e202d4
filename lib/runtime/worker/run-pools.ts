import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Logger, run, type Runner, type TaskList, type WorkerEvents } from "graphile-worker";
import { databaseUrl, db } from "@/lib/db/client";
import { removeSpentJobs } from "@/lib/db/jobs";
import { log } from "@/lib/log";
import { handOverTo, type RunningPool } from "./hand-over";
import { LEASE_MS, openPresence } from "./presence";

const TICK_MS = 2000;
const BEATS_PER_LEASE = 10;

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
  /** A task must send no SET while `holdsLease` is false. */
  pools: (holdsLease: () => boolean) => Pool[];
  tick: () => Promise<unknown>;
  tickMs?: number;
  leaseMs?: number;
}): Promise<Worker> {
  const { pools, tick, tickMs = TICK_MS, leaseMs = LEASE_MS } = options;
  const presence = await openPresence(databaseUrl(), leaseMs);
  const running = new Set<RunningPool>();
  const handOver = handOverTo(running);
  const runners: Runner[] = [];
  const [stopping, stopped] = [new AbortController(), new AbortController()];

  async function release(): Promise<void> {
    // A runner that has ended by itself refuses to stop.
    await Promise.allSettled(runners.map((runner) => runner.stop()));
    stopped.abort();
    await presence.close();
  }

  async function beat(): Promise<void> {
    // A beat that fails is reported as the loss of the presence.
    const freed = await presence.beat().catch(() => []);
    if (freed.length > 0) log.warn({ part: "worker", freed }, "Took back the jobs of a worker that died");
  }

  async function round(): Promise<void> {
    try {
      await tick();
      await removeSpentJobs(db());
    } catch (error) {
      log.error({ part: "worker", err: error }, "The scheduler's round failed");
    }
  }

  try {
    for (const pool of pools(presence.holdsLease))
      runners.push(await startRunner(pool, { running, handOver }));
    await presence.announce([...running].map(({ pool }) => pool.id));
  } catch (error) {
    await release();
    throw error;
  }
  // Apart from the rounds, which can wait for a lock for longer than a lease lasts.
  void repeat(beat, { restMs: leaseMs / BEATS_PER_LEASE, until: stopped.signal });
  const ticking = repeat(round, { restMs: tickMs, until: stopping.signal });
  const ended = Promise.race(runners.map((runner) => whenBroken(runner)));

  return {
    failed: Promise.race([presence.lost, ended.then(() => new Error("The worker's job runner failed."))]),
    async stop() {
      stopping.abort();
      await ticking;
      await release();
    },
  };
}

async function repeat(
  work: () => Promise<void>,
  { restMs, until }: { restMs: number; until: AbortSignal },
): Promise<void> {
  while (!until.aborted) {
    await work();
    await sleep(restMs, undefined, { signal: until }).catch(() => undefined);
  }
}

/** A request for a job that failed may still have locked one, which only this worker's end would free. */
function whenBroken({ promise, events }: Runner): Promise<unknown> {
  return new Promise((resolve) => {
    promise.then(resolve, resolve);
    events.once("worker:getJob:error", resolve);
  });
}

function startRunner(
  { concurrency, tasks }: Pool,
  { running, handOver }: { running: Set<RunningPool>; handOver: () => void },
): Promise<Runner> {
  const events = new EventEmitter() as WorkerEvents;
  let jobs = 0;
  events.once("pool:create", ({ workerPool }) => {
    const entry = { pool: workerPool, tasks: Object.keys(tasks), hasRoom: () => jobs < concurrency };
    running.add(entry);
    // Nudging a pool that is stopping throws.
    events.once("pool:gracefulShutdown", () => running.delete(entry));
  });
  events.on("job:start", () => jobs++).on("job:complete", () => jobs--);
  for (const event of ["pool:listen:notification", "job:start", "job:complete"] as const)
    events.on(event, handOver);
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
