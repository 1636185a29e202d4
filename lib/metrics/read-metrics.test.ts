import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { pruneEvents } from "@/lib/events/prune-events";
import { useDatabase } from "@/test/database";
import { IMPATIENT, record, startOlt, writeAll } from "@/test/fleet";
import { channels, everyone, first, people, SPORT } from "@/test/sample-rows";
import { denialPdu, receive, v2c } from "@/test/traps";
import { readMetrics } from "./read-metrics";

useDatabase();

async function scrape() {
  const lines = (await (await readMetrics()).metrics()).matchAll(/^lineup_(.*) (\S+)$/gm);
  return Object.fromEntries([...lines].map(([, name, value]) => [name, Number(value)]));
}

test("drift, an outage, the changes that wait for it, and a queue without a worker all show", async () => {
  const olt = await startOlt({ channels, customers: people(3, [1]), settings: IMPATIENT });
  olt.agent.revoke(first, 1);
  await olt.sync();
  await db().$executeRaw`DELETE FROM graphile_worker._private_jobs`;
  expect(await scrape()).toMatchObject({
    'olt_reachable{olt="a"}': 1,
    'olt_drift_rows{olt="a",kind="missing"}': 1,
    'olt_drift_rows{olt="a",kind="extra"}': 0,
    changes_pending: 0,
    queue_delay_seconds: 0,
  });

  olt.agent.setSwitches({ silent: true });
  await record({ action: "grant", channels: [SPORT], ...everyone });
  await writeAll();
  await db().$executeRaw`UPDATE "Olt" SET "cachedAt" = now() - interval '1 day'`;
  await db().$executeRaw`UPDATE graphile_worker._private_jobs SET run_at = now() - interval '1 hour'`;

  const metrics = await scrape();
  expect(metrics).toMatchObject({
    'olt_reachable{olt="a"}': 0,
    'olt_pending_rows{olt="a"}': 3,
    changes_pending: 1,
    queue_jobs: 1,
  });
  expect(Math.round(metrics['olt_sync_age_seconds{olt="a"}'] / 3600)).toBe(24);
  expect(Math.round(metrics.queue_delay_seconds / 3600)).toBe(1);
});

test("traps are counted over all receivers, and the counts outlast the entries", async () => {
  await startOlt({ name: 'say "a"', channels, customers: people(1) });
  const [one, other] = [await receive(), await receive()];
  await one.send(v2c(denialPdu(first)), v2c(denialPdu(first)), v2c(denialPdu(first), "wrong"));
  await other.send(v2c(denialPdu(first)), Buffer.from("noise"));
  const counts = {
    traps_received_total: 3,
    'traps_dropped_total{reason="wrong-credentials"}': 1,
    'traps_dropped_total{reason="malformed"}': 1,
  };
  await expect
    .poll(scrape)
    .toMatchObject({ ...counts, trap_receivers: 2, 'olt_customers{olt="say \\"a\\""}': 1 });

  await db().event.updateMany({ data: { lastAt: new Date(0) } });
  await db().trapDiscard.updateMany({ data: { lastAt: new Date(0) } });
  await pruneEvents();
  expect([await db().event.count(), await db().trapDiscard.count()]).toEqual([0, 0]);
  expect(await scrape()).toMatchObject(counts);
});
