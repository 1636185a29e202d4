import { expect, test } from "vitest";
import { at, HOME, startOlt, UPTIME } from "@/test/agent/client";
import { LAYOUTS } from "./generate";
import { startAgent } from "./start-agent";
import { snapshotSchema } from "./store/snapshot";

test.each(LAYOUTS)("generated %s ports and their ONUs are all interfaces", async (layout) => {
  const { agent } = await startOlt({ customers: 50, channels: 10, sparePorts: 3, layout });
  const indexes = new Set(agent.interfaces.all().map(({ ifIndex }) => ifIndex));
  expect(
    agent.ports.filter(({ onu, port }) => !indexes.has(port) || !(onu === 0 || indexes.has(onu))),
  ).toEqual([]);
  expect([agent.customers.all().length, agent.sparePorts().length]).toEqual([50, 3]);
});

test("generated rows follow from the seed, with free channels, both bitmaps and differing customers", async () => {
  const generate = async (seed: number) =>
    (await startOlt({ customers: 20, channels: 10, seed })).agent.snapshot();
  const rows = await generate(1);
  expect(rows.channels.map(({ key }) => key)).toEqual([1, 2048, 2, 2049, 0, 3, 2050, 4, 2051, 0]);
  expect(new Set(rows.customers.map(({ keys }) => keys)).size).toBeGreaterThan(10);
  expect(await generate(1)).toEqual(rows);
  expect(await generate(2)).not.toEqual(rows);
});

test("without the second bitmap, generated keys stay in the first", async () => {
  const { agent } = await startOlt({ channels: 4095, switches: { secondBitmap: false } });
  expect(Math.max(...agent.channels.all().map(({ key }) => key))).toBe(2047);
});

test("uptime wraps without a restart, and a restart starts it again", async () => {
  const { agent, client, clock } = await startOlt({ switches: { uptimeWrapsInSeconds: 10 } });
  expect(await client.read(UPTIME)).toEqual([2 ** 32 - 1000]);
  clock.now += 15_000;
  expect(await client.read(UPTIME)).toEqual([500]);
  agent.restart();
  expect(await client.read(UPTIME)).toEqual([0]);
});

test("a restart keeps the tables, drops the viewers and loses a SET that was waiting", async () => {
  const { agent, client } = await startOlt();
  agent.join(HOME, "239.1.0.3");
  const remove = agent.beforeRequest(() => agent.restart());
  void client.set([at("grantEntitlement", "0.101"), "239.1.0.1"]);
  await expect.poll(() => agent.requests[0]?.outcome).toBe("unanswered");
  remove();
  expect([agent.keysOf(HOME), agent.watching(HOME)]).toEqual([[], []]);
  expect(await client.walk(at("customerRowStatus"))).toHaveLength(2);
});

test("an OLT can restart by itself and come back empty, its interfaces apart", async () => {
  const { agent, client, clock } = await startOlt({
    switches: { restartEverySeconds: 60, forgetOnRestart: true },
  });
  const interfaces = agent.interfaces.all();
  clock.now += 60_000;
  await expect.poll(() => client.read(UPTIME)).toEqual([0]);
  expect(agent.snapshot()).toMatchObject({ engineBoots: 2, channels: [], customers: [] });
  expect(agent.interfaces.all()).toEqual(interfaces);
});

test("another OLT goes on from a snapshot, and closes the window that was open", async () => {
  const { agent, clock } = await startOlt();
  agent.grant(HOME, 4095);
  agent.timedLinks.put({ ...HOME, entryId: 1 });
  agent.timedEntries.put({
    entryId: 1,
    address: "239.1.0.1",
    start: new Date(clock.now),
    stop: new Date(clock.now + 1000),
  });

  const next = await startOlt({
    snapshot: snapshotSchema.parse(JSON.parse(JSON.stringify(agent.snapshot()))),
  });
  expect(next.agent.keysOf(HOME)).toEqual([1, 4095]);
  next.clock.now += 2000;
  expect(next.agent.keysOf(HOME)).toEqual([4095]);
});

test("a bad switch is refused and moves none of the others", async () => {
  const { agent } = await startOlt();
  expect(() => agent.setSwitches({ silent: true, lossPercent: 101 })).toThrow("from 0 to 100");
  expect(agent.switches.silent).toBe(false);
});

test("a taken port is the system's error, and is free again after close", async () => {
  const { agent } = await startOlt();
  await expect(startAgent({ port: agent.port })).rejects.toMatchObject({ code: "EADDRINUSE" });
  await agent.close();
  expect((await startOlt({ port: agent.port })).agent.port).toBe(agent.port);
});
