import { expect, onTestFinished, test, vi } from "vitest";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { handOverTo } from "./hand-over";

useDatabase();

function poolFor(task: string, hasRoom = true) {
  return { pool: { nudge: vi.fn() }, tasks: [task], hasRoom: () => hasRoom };
}

test("only a pool with room, and with a job whose queue is free, is nudged", async () => {
  const names = ["free", "behind", "later", "none"];
  const pools = new Set([poolFor("free", false), ...names.map((name) => poolFor(name))]);
  onTestFinished(() => pools.clear());
  await db().$executeRaw`
    SELECT graphile_worker.add_job(task, queue_name => queue, run_at => now() + delay::interval)
    FROM (VALUES ('free', 'a', '0'), ('running', 'b', '0'), ('behind', 'b', '0'), ('later', 'c', '1 day'))
      AS job (task, queue, delay)`;
  await db().$executeRaw`
    UPDATE graphile_worker._private_jobs SET locked_at = now(), locked_by = 'somebody'
    WHERE id IN (SELECT id FROM graphile_worker.jobs WHERE task_identifier = 'running')`;

  handOverTo(pools)();

  const nudges = () => [...pools].map(({ pool }) => pool.nudge.mock.calls.length);
  await expect.poll(nudges).toEqual([0, 5, 0, 0, 0]);
});
