import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Task } from "graphile-worker";
import { expect, onTestFinished, test, vi } from "vitest";
import { databaseUrl, db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { openPresence } from "./presence";
import { runPools } from "./run-pools";

useDatabase();

async function startWorker(task: Task, tick = vi.fn(() => Promise.resolve())) {
  const worker = await runPools({
    pools: () => [{ concurrency: 2, tasks: { task } }],
    tick,
    tickMs: 10,
    leaseMs: 20,
  });
  onTestFinished(worker.stop);
  /** A lease here lasts two rounds. */
  const rounds = async (count: number) => {
    const goal = tick.mock.calls.length + count;
    await expect.poll(() => tick.mock.calls.length).toBeGreaterThan(goal);
  };
  return { ...worker, rounds };
}

function addJob(queue: string, label: string) {
  return db().$executeRaw`
    SELECT graphile_worker.add_job('task', to_json(${label}::text), queue_name => ${queue}, max_attempts => 1)`;
}

/** Leaves a queue as a worker does that took a job from it and was killed. */
function lockQueue(queue: string, pool: string) {
  return db().$executeRaw`
    UPDATE graphile_worker._private_job_queues SET locked_by = ${pool}, locked_at = now() WHERE queue_name = ${queue}`;
}

test("a queue that a dead worker held goes on", async () => {
  await addJob("dead", "next");
  await lockQueue("dead", "pool-killed");
  const ran: unknown[] = [];
  await startWorker((label) => void ran.push(label));
  await expect.poll(() => ran).toEqual(["next"]);
});

test("a living worker keeps its queue, however long its job takes, and stopping aborts that job", async () => {
  const ran: unknown[] = [];
  const task: Task = async (label, { abortSignal }) => {
    ran.push(label);
    if (label === "long") await once(abortSignal, "abort");
  };
  const holder = await startWorker(task);
  await addJob("busy", "long");
  await expect.poll(() => ran).toEqual(["long"]);
  await addJob("busy", "next");

  await (await startWorker(task)).rounds(10);
  expect(
    await db().$queryRaw`SELECT payload FROM graphile_worker._private_jobs WHERE locked_by IS NOT NULL`,
  ).toEqual([{ payload: "long" }]);

  await holder.stop();
  await expect.poll(() => ran).toEqual(["long", "next"]);
});

test("a worker that is still starting is not taken for dead", async () => {
  const [starting, watching] = [await openPresence(databaseUrl()), await openPresence(databaseUrl(), 0)];
  onTestFinished(watching.close);
  await watching.announce(["pool-watching"]);
  await addJob("early", "job");
  await lockQueue("early", "pool-starting");

  expect(await watching.beat()).toEqual([]);
  await starting.announce(["pool-starting"]);
  expect(await watching.beat()).toEqual([]);
  await starting.close();
  await expect.poll(() => watching.beat()).toEqual(["pool-starting"]);
});

test("a job that throws, or whose worker died, leaves the table", async () => {
  await addJob("orphan", "orphan");
  await db()
    .$executeRaw`UPDATE graphile_worker._private_jobs SET attempts = 1, locked_by = 'pool-gone', locked_at = now()`;
  await addJob("throwing", "throws");
  const task = vi.fn<Task>().mockRejectedValue(new Error("A job that fails on purpose"));
  await startWorker(task);

  await expect.poll(() => db().$queryRaw`SELECT payload FROM graphile_worker._private_jobs`).toEqual([]);
  expect(task.mock.calls.map(([label]) => label)).toEqual(["throws"]);
});

test("a failed tick does not end the ticking", async () => {
  const tick = vi
    .fn(() => Promise.resolve())
    .mockRejectedValueOnce(new Error("A tick that fails on purpose"));
  await startWorker(() => undefined, tick);
  await expect.poll(() => tick.mock.calls.length).toBeGreaterThan(1);
});

test("a worker that loses its lock says that it cannot go on", async () => {
  const worker = await startWorker(() => undefined);
  await db().$queryRaw`
    SELECT pg_terminate_backend(pid) FROM pg_locks JOIN pg_database ON oid = database
    WHERE locktype = 'advisory' AND datname = current_database()`;
  expect((await worker.failed).message).toContain("lost its database connection");
});

test("a job that ends while the worker stops does not crash a slower one", async () => {
  const [began, ended]: [unknown[], unknown[]] = [[], []];
  const worker = await startWorker(async (label, { abortSignal }) => {
    began.push(label);
    if (label === "quick" || label === "slow") await once(abortSignal, "abort");
    if (label === "quick") await addJob("quick", "follow-up");
    if (label === "slow") await sleep(300);
    ended.push(label);
  });
  await Promise.all([addJob("quick", "quick"), addJob("slow", "slow")]);
  await expect.poll(() => began).toEqual(expect.arrayContaining(["quick", "slow"]));
  await worker.stop();
  expect(ended).toEqual(expect.arrayContaining(["quick", "slow"]));
});
