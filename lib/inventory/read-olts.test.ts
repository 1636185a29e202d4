import { expect, test } from "vitest";
import { useDatabase } from "@/test/database";
import { ACTOR as actor, change, startOlt } from "@/test/fleet";
import { editOlt } from "./edit-olt";
import { listInterfaces } from "./list-interfaces";
import { listOltChannels } from "./list-olt-channels";
import { listOlts } from "./list-olts";
import { listTimedEntries } from "./list-timed-entries";
import { readoptOlt } from "./sync/readopt-olt";

useDatabase();

const [ONE, TWO, FREE, STRAY] = ["239.1.0.1", "239.1.0.2", "239.1.0.10", "239.9.9.9"];
const [ANA, BEN] = [
  { onu: 0, port: 101 },
  { onu: 0, port: 4_194_316_032 },
];
const POPULATION = {
  channels: [{ address: ONE, key: 1 }, { address: TWO, key: 1 }, { address: FREE }],
  customers: [{ ...ANA, keys: [1] }, BEN],
};
const name = "a";
const HOUR = 3_600_000;

test("an OLT's condition follows what happens to it, and its cache outlasts it", async () => {
  const { agent, view, sync } = await startOlt(POPULATION);
  expect(await view()).toMatchObject({
    condition: { code: "ok" },
    conditions: [],
    counts: { channels: 3, customers: 2 },
  });

  agent.revoke(ANA, 1);
  expect(await sync()).toMatchObject({ condition: { code: "drift" }, drift: { missing: 1, extra: 0 } });

  await agent.close();
  expect(await sync()).toMatchObject({
    conditions: [{ code: "unreachable" }, { code: "drift" }],
    lastSync: { status: "failed" },
    counts: { channels: 3, customers: 2 },
  });
});

test("an OLT that came back empty says so, and still has its customers", async () => {
  const { agent, sync } = await startOlt(POPULATION);
  agent.wipe();
  agent.restart();
  expect(await sync()).toMatchObject({ condition: { code: "configuration-lost" }, soldCustomers: 2 });
});

test("a wrong bit order leads from held writes through adopting again to being in step", async () => {
  const { view, sync, place } = await startOlt({ ...POPULATION, switches: { bitOrder: "lsb" } });
  await change({ action: "grant", channels: [ONE], customers: [place(BEN)] });
  expect((await view()).condition.code).toBe("writes-held");
  const corrected = await editOlt({ actor, name, edit: { settings: { bitOrder: "lsb" } } });
  expect(corrected.condition.code).toBe("misadopted");
  await readoptOlt({ actor, name });
  expect((await view()).condition.code).toBe("adopting");
  expect((await sync()).condition.code).toBe("ok");
});

test("lists OLTs in natural order, by words and by condition", async () => {
  await startOlt({ name: "olt-10", location: "Harbour Road" });
  await startOlt({ name: "olt-2", switches: { mib: false } });
  const names = async (filter = {}) => (await listOlts(filter)).items.map((olt) => olt.name);
  expect(await names()).toEqual(["olt-2", "olt-10"]);
  expect(await names({ q: "harbour olt" })).toEqual(["olt-10"]);
  expect((await listOlts({ state: "attention" })).items).toMatchObject([
    { name: "olt-2", condition: { code: "no-mib" } },
  ]);

  const { next, total } = await listOlts({ limit: 1 });
  expect(total).toBe(2);
  expect(await listOlts({ limit: 1, cursor: next ?? "" })).toMatchObject({
    items: [{ name: "olt-10" }],
    next: null,
  });
});

test("channels show wanted beside observed", async () => {
  const { agent, sync } = await startOlt(POPULATION);
  agent.channels.update(ONE, { vci: 99 });
  agent.channels.remove(TWO);
  agent.channels.put({ address: STRAY, key: 5 });
  await sync();

  expect((await listOltChannels({ name, show: "drift" })).items).toMatchObject([
    { address: ONE, drift: "settings", wanted: { vci: 32 }, observed: { vci: 99 }, sharesKeyWith: [TWO] },
    { address: TWO, drift: "missingRow", observed: null },
    { address: STRAY, drift: "unknownRow", name: null, wanted: null },
  ]);
  expect((await listOltChannels({ name, show: "free" })).items).toMatchObject([
    { address: FREE, sharesKeyWith: [] },
  ]);
  expect((await listOltChannels({ name, q: "239.9" })).total).toBe(1);
});

test("interfaces with one name are told apart by index, and lead to their customers", async () => {
  const interfaces = [
    { ifIndex: 1, name: "up_link", state: "down" as const },
    { ifIndex: ANA.port, name: "dsl" },
    { ifIndex: BEN.port, name: "dsl" },
  ];
  await startOlt({ ...POPULATION, interfaces });
  const indexes = async (filter: object) =>
    (await listInterfaces({ name, ...filter })).items.map(({ ifIndex }) => ifIndex);
  expect(await indexes({ q: "DSL" })).toEqual([ANA.port, BEN.port]);
  expect(await indexes({ q: "_" })).toEqual([1]);
  expect(await indexes({ state: "not-up" })).toEqual([1]);
  expect((await listInterfaces({ name, q: String(BEN.port) })).items).toMatchObject([{ customers: [BEN] }]);
});

test("timed entries count their customers", async () => {
  const window = (from: number) => ({
    start: new Date(Date.now() + from * HOUR),
    stop: new Date(Date.now() + (from + 2) * HOUR),
  });
  await startOlt({
    ...POPULATION,
    timedEntries: [
      { entryId: 1, address: ONE, ...window(5) },
      { entryId: 2, address: TWO, ...window(-1) },
    ],
    timedLinks: [
      { ...ANA, entryId: 1 },
      { ...BEN, entryId: 1 },
    ],
  });
  expect((await listTimedEntries({ name })).items).toMatchObject([
    { entryId: 2, phase: "running", linkedCustomers: 0 },
    { entryId: 1, phase: "upcoming", linkedCustomers: 2 },
  ]);
  expect((await listTimedEntries({ name, q: TWO })).total).toBe(1);
});
