import { describe, expect, test } from "vitest";
import { listChanges } from "@/lib/changes/list-changes";
import { getCustomer } from "@/lib/customers/get-customer";
import { db } from "@/lib/db/client";
import type { Agent } from "@/lib/agent/start-agent";
import { CUSTOMER_COLUMNS, oidOf } from "@/lib/mib/channel-change";
import { useDatabase } from "@/test/database";
import { ACTOR, change, IMPATIENT, proveBitOrder, record, setsReceivedBy, startOlt } from "@/test/fleet";
import { channels, everyone, FILM, first, KIDS, people, runningNow, second, SPORT } from "@/test/sample-rows";
import { editOlt } from "../edit-olt";
import { readoptOlt } from "./readopt-olt";

useDatabase();

const customer = (index: { onu: number; port: number }) => getCustomer({ olt: "a", ...index });
const BITMAP = oidOf("published", CUSTOMER_COLUMNS.untimedEntitlements1);

/** Runs once, after the walk has read its first customers' bitmaps and before it hears the answer. */
function inMidWalk(agent: Agent, act: () => unknown) {
  const stop = agent.afterRequest(async ({ type, oids }) => {
    if (type === "get" || type === "set" || !oids.includes(BITMAP)) return;
    stop();
    await act();
  });
}

describe("the first sync", () => {
  test.each(["published", "draft"] as const)(
    "adopts what the OLT holds under the %s root, and writes nothing",
    async (root) => {
      const olt = await startOlt({ root, channels, customers: [{ ...first, keys: [1, 4095] }, second] });

      expect(await olt.view()).toMatchObject({
        root,
        lastSync: { status: "ok" },
        counts: { channels: 4, customers: 2 },
      });
      expect(await customer(first)).toMatchObject({ wanted: [FILM, KIDS], observed: [FILM, KIDS] });
      expect(await olt.drift()).toEqual([]);
      expect(setsReceivedBy(olt.agent)).toEqual([]);
    },
  );

  test("keeps bits that have no channel, and a repair puts them back", async () => {
    const olt = await startOlt({ channels, customers: people(1, [1, 900]) });
    await proveBitOrder(olt);
    olt.agent.setKeys(first, [1]);

    await olt.sync();
    expect(await olt.drift()).toMatchObject([{ kind: "missing", channels: [], keys: [900] }]);
    await change({ action: "repair-olt", olt: "a" });

    expect(olt.agent.keysOf(first)).toEqual([1, 900]);
  });

  test("never adopts a bit that a running timed entry explains, nor calls it drift", async () => {
    const timedEntries = [{ entryId: 9, address: SPORT, ...runningNow() }];
    const timedLinks = [{ ...first, entryId: 9 }];
    const olt = await startOlt({ channels, customers: people(2, [2048]), timedEntries, timedLinks });

    expect(await customer(first)).toMatchObject({ wanted: [], observed: [SPORT] });
    expect(await customer(second)).toMatchObject({ wanted: [SPORT] });
    expect(await olt.drift()).toEqual([]);
  });

  test("leaves the catalogue's entries as they are when another OLT brings the same channels", async () => {
    await startOlt({ channels });
    await change({ action: "edit-channel", address: FILM, name: "Film" });

    await startOlt({
      name: "b",
      channels: [
        { address: FILM, key: 9 },
        { address: "239.9.9.9", key: 1 },
      ],
    });

    const catalogue = await db().channel.findMany({ orderBy: { id: "asc" } });
    expect(catalogue.find(({ address }) => address === FILM)?.name).toBe("Film");
    expect(catalogue.map(({ id }) => id - catalogue[0].id)).toEqual([0, 1, 2, 3, 4]);
  });

  test("takes ifIndex values past 2³¹", async () => {
    const olt = await startOlt({ layout: "huge", customers: 2, channels });
    const { onu, port } = olt.agent.customers.at(1);
    olt.agent.setKeys({ onu, port }, []);

    await change({ action: "grant", channels: [FILM], customers: [olt.place({ onu, port })] });

    expect(port).toBeGreaterThan(2 ** 31);
    expect(olt.agent.keysOf({ onu, port })).toEqual([1]);
  });
});

describe("later differences", () => {
  test("are reported as drift and left alone", async () => {
    const { agent, sync, drift } = await startOlt({ channels, customers: people(3, [1]) });
    agent.setKeys(first, [2048]);
    agent.customers.update(second, { maxStreams: 9 });
    agent.customers.remove({ onu: 0, port: 103 });
    agent.customers.put({ onu: 0, port: 104 });
    agent.channels.update(KIDS, { vci: 99 });
    agent.channels.put({ address: "239.9.9.9", key: 50 });

    await sync();

    expect(await drift()).toMatchObject([
      { kind: "missing-row", port: 103, channels: [FILM] },
      { kind: "missing", port: 101, channels: [FILM] },
      { kind: "channel-settings", channels: [KIDS], fields: [{ field: "vci", wanted: 34, observed: 99 }] },
      { kind: "settings", port: 102, fields: [{ field: "maxStreams", wanted: 0, observed: 9 }] },
      { kind: "extra", port: 101, channels: [SPORT] },
      { kind: "unknown-row", port: 104 },
      { kind: "unknown-channel", channels: ["239.9.9.9"] },
    ]);
    expect(setsReceivedBy(agent)).toEqual([]);
    expect(await customer(first)).toMatchObject({ wanted: [FILM], observed: [SPORT] });
  });

  test("are mended by an enforcing OLT once its bit order is proven, which destroys no unknown row", async () => {
    const olt = await startOlt({ channels, customers: people(2, [1]), settings: { driftPolicy: "enforce" } });
    olt.agent.setKeys(second, [2048]);
    olt.agent.customers.put({ onu: 0, port: 104, keys: [1] });
    await olt.sync();
    expect(olt.agent.keysOf(second)).toEqual([2048]);

    await proveBitOrder(olt);
    await olt.sync();

    expect(olt.agent.keysOf(second)).toEqual([1]);
    expect(olt.agent.keysOf({ onu: 0, port: 104 })).toEqual([1]);
    expect(await olt.drift()).toMatchObject([{ kind: "unknown-row" }]);
    expect((await listChanges({ limit: 1 })).items).toMatchObject([
      { actor: { name: "Lineup" }, counts: { total: 1 } },
    ]);
  });

  test("are enforced from a fresh read, so a timed entry made since the walk is respected", async () => {
    const olt = await startOlt({ channels, customers: people(2) });
    await proveBitOrder(olt);
    olt.agent.grant(second, 1);
    await olt.sync();
    olt.agent.timedEntries.put({ entryId: 1, address: FILM, ...runningNow() });
    olt.agent.timedLinks.put({ ...second, entryId: 1 });

    await change({ action: "repair-olt", olt: "a", driftOnly: true });

    expect(olt.agent.keysOf(second)).toEqual([1]);
  });

  test("do not include a row that drained from shutting down to locked", async () => {
    const olt = await startOlt({ channels, customers: people(1) });
    await change({ action: "shut-down", ...everyone });

    await olt.sync();

    expect(olt.agent.customers.get(first).adminState).toBe("locked");
    expect(await olt.drift()).toEqual([]);
  });
});

describe("a walk is no evidence", () => {
  test("if it fails half way: the cache stays whole", async () => {
    const olt = await startOlt({ channels, customers: people(40, [1]), settings: IMPATIENT });
    const { cachedAt } = await olt.view();
    olt.agent.customers.remove(first);
    inMidWalk(olt.agent, () => olt.agent.setSwitches({ silent: true }));

    const view = await olt.sync();

    expect(view).toMatchObject({ lastSync: { status: "failed" }, cachedAt, counts: { customers: 40 } });
    expect(await olt.drift()).toEqual([]);
  });

  test("if the OLT no longer has the MIB", async () => {
    const olt = await startOlt({ channels, customers: people(3) });
    olt.agent.setSwitches({ mib: false });

    const view = await olt.sync();

    expect(view).toMatchObject({ root: "published", counts: { customers: 3 } });
    expect(view.lastSync?.error).toContain("CHANNEL-CHANGE-MIB");
  });

  test("if it spans a restart: it is walked again", async () => {
    let now = Date.now();
    const olt = await startOlt({ channels, customers: people(40, [1]), now: () => now, settings: IMPATIENT });
    now += 600_000;
    olt.agent.revoke(first, 1);
    const stop = olt.agent.beforeRequest(({ oids }) => {
      if (!oids.some((oid) => oid.startsWith(`${BITMAP}.`))) return;
      stop();
      olt.agent.restart();
      olt.agent.grant(first, 1);
    });

    const view = await olt.sync();

    expect(view.lastSync?.status).toBe("ok");
    expect(await olt.drift()).toEqual([]);
  });

  test("about rows written, created or destroyed since it began, and those writes do not wait for it", async () => {
    const olt = await startOlt({ channels, customers: people(3), settings: { timeoutMs: 20_000 } });
    const added = { onu: 0, port: 50 };
    inMidWalk(olt.agent, async () => {
      await record({ action: "grant", channels: [FILM], customers: [olt.place(first)] });
      await record({ action: "add-customer", ...olt.place(added) });
      await record({ action: "remove-customers", customers: [olt.place(second)] });
      await expect.poll(async () => (await listChanges({ status: "confirmed" })).total).toBe(3);
    });

    const view = await olt.sync();

    expect(olt.agent.keysOf(first)).toEqual([1]);
    expect(view).toMatchObject({ lastSync: { status: "ok" }, counts: { customers: 3 } });
    expect(await customer(first)).toMatchObject({ observed: [FILM] });
    expect(await olt.drift()).toEqual([]);
  });

  test("about a key whose timed entry stopped during it", async () => {
    let ahead = 0;
    const olt = await startOlt({ channels, customers: people(2), now: () => Date.now() + ahead });
    olt.agent.timedEntries.put({
      entryId: 1,
      address: FILM,
      start: new Date(0),
      stop: new Date(Date.now() + 60_000),
    });
    olt.agent.timedLinks.put({ ...first, entryId: 1 });
    inMidWalk(olt.agent, () => (ahead = 120_000));

    await olt.sync();

    expect(olt.agent.timedEntries.all()).toEqual([]);
    expect(await olt.drift()).toEqual([]);
  });
});

describe("an OLT that comes back empty", () => {
  test("has lost its configuration, cannot be adopted, and is rebuilt by one repair", async () => {
    const customers = [
      { ...first, keys: [1, 4095], maxKbps: 20_000, maxStreams: 3 },
      { ...second, adminState: "locked" as const },
    ];
    const olt = await startOlt({ channels, customers });
    const whole = { channels: olt.agent.channels.all(), customers: olt.agent.customers.all() };
    olt.agent.wipe();
    olt.agent.restart();

    expect((await olt.sync()).configurationLostAt).not.toBeNull();
    expect(await customer(first)).toMatchObject({ wanted: [FILM, KIDS], observed: [] });
    await expect(record({ action: "adopt-drift", filter: { olt: "a" } })).rejects.toThrow(
      "lost its configuration",
    );

    const repaired = await change({ action: "repair-olt", olt: "a" });

    expect(repaired).toMatchObject({ summary: "Rebuild a", status: "confirmed", counts: { confirmed: 6 } });
    expect({ channels: olt.agent.channels.all(), customers: olt.agent.customers.all() }).toEqual(whole);
    expect((await olt.view()).configurationLostAt).toBeNull();
    expect(await olt.drift()).toEqual([]);
  });

  test("is rebuilt even before a sync has noticed, on an agent that needs createAndWait", async () => {
    const olt = await startOlt({
      channels,
      customers: people(5, [1, 2048]),
      switches: { createAndWaitOnly: true },
    });
    olt.agent.wipe();

    await change({ action: "repair-olt", olt: "a" });

    expect(olt.agent.customers.all().map((row) => [row.rowState, olt.agent.keysOf(row)])).toEqual(
      Array(5).fill(["active", [1, 2048]]),
    );
  });
});

test("correcting the bit order refuses a repair until the OLT is adopted again, which keeps what was granted since", async () => {
  const sample = [...channels, { address: "239.1.0.6", key: 6 }];
  const olt = await startOlt({ channels: sample, customers: people(2, [1]), switches: { bitOrder: "lsb" } });
  expect(await customer(first)).toMatchObject({ wanted: ["239.1.0.6"] });
  await change({ action: "grant", channels: [SPORT], customers: [olt.place(first)] });
  await editOlt({ actor: ACTOR, name: "a", edit: { settings: { bitOrder: "lsb" } } });
  await olt.sync();
  await expect(record({ action: "repair-olt", olt: "a" })).rejects.toThrow("Adopt it again");

  await readoptOlt({ actor: ACTOR, name: "a" });
  await olt.sync();

  expect(await customer(first)).toMatchObject({ wanted: [FILM, SPORT] });
  expect(await customer(second)).toMatchObject({ wanted: [FILM] });
  expect(await olt.drift()).toEqual([]);
  expect(olt.agent.keysOf(first)).toEqual([1, 2048]);
});
