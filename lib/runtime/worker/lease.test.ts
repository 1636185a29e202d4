import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { databaseUrl, db } from "@/lib/db/client";
import { runOltJob } from "@/lib/runtime/jobs";
import { useDatabase } from "@/test/database";
import { record, setsReceivedBy, settle, startOlt } from "@/test/fleet";
import { channels, everyone, FILM, first, people } from "@/test/sample-rows";
import { openPresence } from "./presence";

useDatabase();

const LEASE_MS = 1000;

/** A way to Postgres that can break as a network does: the server sees the session end, and the client nothing. */
async function openBreakableRoute() {
  const url = new URL(databaseUrl());
  const target = { host: url.hostname, port: Number(url.port) };
  const pairs: { near: Socket; far: Socket }[] = [];
  const relay = createServer((near) => {
    const far = connect(target);
    pairs.push({ near, far });
    near.pipe(far).pipe(near, { end: false });
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  onTestFinished(() => {
    for (const { near } of pairs) near.destroy();
    relay.close();
  });
  url.port = String((relay.address() as AddressInfo).port);
  return { url: url.href, cut: () => pairs.forEach(({ far }) => far.destroy()) };
}

test("a worker that is cut off unawares sends no SET once another may have its OLT", async () => {
  const { agent, id } = await startOlt({ channels, customers: people(1) });
  await record({ action: "grant", channels: [FILM], ...everyone });
  const route = await openBreakableRoute();
  const [cutOff, survivor] = [
    await openPresence(route.url, LEASE_MS),
    await openPresence(databaseUrl(), LEASE_MS),
  ];
  onTestFinished(survivor.close);
  await Promise.all([cutOff.announce(["pool-cut-off"]), survivor.announce(["pool-survivor"])]);
  await db()
    .$executeRaw`UPDATE graphile_worker._private_job_queues SET locked_by = 'pool-cut-off', locked_at = now()`;
  await expect.poll(() => cutOff.beat().then(cutOff.holdsLease)).toBe(true);

  route.cut();
  await expect.poll(() => survivor.beat(), { interval: 5 }).toEqual(["pool-cut-off"]);
  expect(cutOff.holdsLease()).toBe(false);

  await expect(runOltJob("write-olt", id, { holdsLease: cutOff.holdsLease })).rejects.toMatchObject({
    code: "aborted",
  });
  expect(setsReceivedBy(agent)).toEqual([]);
  await settle();
  expect(agent.keysOf(first)).toEqual([1]);
});
