import { describe, expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { editOlt } from "@/lib/inventory/edit-olt";
import { pauseOlt, resumeOlt } from "@/lib/inventory/pause-olt";
import { useDatabase } from "@/test/database";
import { ACTOR, change, IMPATIENT, record, setsReceivedBy, settle, startOlt, writeAll } from "@/test/fleet";
import { channels, everyone, FILM, first, KIDS, people, runningNow, SPORT } from "@/test/sample-rows";
import { getChange } from "../get-change";
import { listTargets } from "../list-targets";

useDatabase();

test("a grant sets the bit in either bitmap, and a revoke clears it", async () => {
  const { agent, place } = await startOlt({ channels, customers: people(2) });

  const granted = await change({ action: "grant", channels: [FILM, KIDS], customers: [place(first)] });
  expect(granted).toMatchObject({ status: "confirmed", counts: { total: 1, confirmed: 1 } });
  expect(agent.keysOf(first)).toEqual([1, 4095]);
  expect(agent.keysOf({ onu: 0, port: 102 })).toEqual([]);

  await change({ action: "revoke", channels: [KIDS], customers: [place(first)] });
  expect(agent.keysOf(first)).toEqual([1]);
});

test("unchanged is the OLT's word, not the cache's", async () => {
  const { agent } = await startOlt({ channels, customers: [...people(1, [1]), { onu: 0, port: 102 }] });
  agent.revoke(first, 1);
  agent.grant({ onu: 0, port: 102 }, 1);

  const { id } = await change({ action: "grant", channels: [FILM], ...everyone });

  const { items } = await listTargets({ changeId: id });
  expect(items.map(({ port, status }) => [port, status])).toEqual([
    [101, "confirmed"],
    [102, "unchanged"],
  ]);
  expect(agent.keysOf(first)).toEqual([1]);
});

test("a change touches only what it names", async () => {
  const olt = await startOlt({ channels, customers: people(1, [2048]) });
  olt.agent.setKeys(first, [4095, 77]);

  await change({ action: "grant", channels: [FILM], ...everyone });

  expect(olt.agent.keysOf(first)).toEqual([1, 77, 4095]);
});

test("many customers share a PDU, and no instance comes twice in one", async () => {
  const { agent } = await startOlt({ channels, customers: people(120) });

  const granted = await change({ action: "grant", channels: [FILM, SPORT, KIDS], ...everyone });

  expect(granted.counts.confirmed).toBe(120);
  expect(agent.customers.all().every((row) => agent.keysOf(row).length === 3)).toBe(true);
  const sets = setsReceivedBy(agent);
  expect(sets.length).toBeLessThan(20);
  expect(sets.filter(({ oids }) => new Set(oids).size < oids.length)).toEqual([]);
});

test("a late job works towards the latest intent", async () => {
  const { agent } = await startOlt({ channels, customers: people(1) });
  const grant = await record({ action: "grant", channels: [FILM], ...everyone });

  await change({ action: "revoke", channels: [FILM], ...everyone });

  expect(agent.keysOf(first)).toEqual([]);
  const { items } = await listTargets({ changeId: grant.id });
  expect(items[0]).toMatchObject({ status: "unchanged", detail: expect.stringContaining("later change") });
});

test("a small change is written ahead of the rest of a bulk change", async () => {
  const { agent, place } = await startOlt({ channels, customers: people(600) });
  const bulk = await record({ action: "grant", channels: [FILM], ...everyone });
  let small = "";
  const stop = agent.beforeRequest(async ({ type }) => {
    if (type !== "set") return;
    stop();
    small = (await record({ action: "grant", channels: [SPORT], customers: [place(first)] })).id;
  });
  let bulkDoneBySmall = -1;
  agent.afterRequest(() => {
    if (bulkDoneBySmall >= 0 || !agent.keysOf(first).includes(2048)) return;
    bulkDoneBySmall = agent.customers.all().filter(({ keys }) => keys.has(1)).length;
  });

  await writeAll();

  expect(bulkDoneBySmall).toBe(500);
  expect((await getChange({ id: small })).status).toBe("confirmed");
  expect((await getChange({ id: bulk.id })).counts.confirmed).toBe(600);
});

describe("an OLT that does not do as asked", () => {
  test("a refused varbind fails its customer with the reason, and the rest are sent again", async () => {
    const olt = await startOlt({ channels, customers: people(30) });
    olt.agent.refuseWrites([{ onu: 0, port: 110 }], "resourceUnavailable");

    const granted = await change({ action: "grant", channels: [FILM], ...everyone });

    expect(granted).toMatchObject({ status: "partial", counts: { confirmed: 29, failed: 1 } });
    expect(granted.problems).toEqual([
      { cause: "refused", count: 1, detail: expect.stringMatching(/resource/i) },
    ]);
    expect(olt.agent.customers.all().filter(({ keys }) => !keys.has(1))).toMatchObject([{ port: 110 }]);
    expect(await olt.drift()).toMatchObject([{ port: 110, kind: "missing", channels: [FILM] }]);
  });

  test("a SET that is accepted but moves no bit is failed", async () => {
    await startOlt({ channels, customers: people(2), switches: { ignoreTriggers: true } });

    const granted = await change({ action: "grant", channels: [FILM], ...everyone });

    expect(granted).toMatchObject({ status: "failed", problems: [{ cause: "not-applied", count: 2 }] });
  });

  test.each(["commitFailed", "undoFailed"] as const)(
    "after %s every target is read again",
    async (setFault) => {
      const { agent } = await startOlt({ channels, customers: people(20), switches: { setFault } });

      const { id } = await change({ action: "grant", channels: [FILM], ...everyone });

      const { items } = await listTargets({ changeId: id });
      const truth = agent.customers.all().map(({ keys }) => (keys.has(1) ? "confirmed" : "failed"));
      expect(items.map(({ status }) => status)).toEqual(truth);
      expect(truth).toContain("failed");
    },
  );

  test("a customer whose row has gone is failed, and the row is not invented", async () => {
    const olt = await startOlt({ channels, customers: people(2) });
    olt.agent.customers.remove(first);

    const granted = await change({ action: "grant", channels: [FILM], ...everyone });

    expect(granted).toMatchObject({ status: "partial", problems: [{ cause: "row-missing" }] });
    expect(olt.agent.customers.find(first)).toBeUndefined();
    expect(await olt.drift()).toMatchObject([{ port: 101, kind: "missing-row" }]);
  });

  test("no trigger is sent for a channel whose key has changed on the OLT", async () => {
    const { agent } = await startOlt({ channels, customers: people(1) });
    agent.channels.update(FILM, { key: 4095 });

    const granted = await change({ action: "grant", channels: [FILM], ...everyone });

    expect(granted).toMatchObject({ status: "failed", problems: [{ cause: "channel-drifted" }] });
    expect(agent.keysOf(first)).toEqual([]);
  });

  test("writes that are never answered fail after settling, and name the write community", async () => {
    const snmp = { version: "2c", readCommunity: "public", writeCommunity: "wrong" } as const;
    await startOlt({ channels, customers: people(1), snmp, settings: IMPATIENT });
    const { id, status } = await change({ action: "grant", channels: [FILM], ...everyone });
    expect(status).toBe("running");

    await settle();
    await settle();

    const { problems } = await getChange({ id });
    expect(problems).toMatchObject([
      { cause: "unanswered", detail: expect.stringContaining("write community") },
    ]);
    expect(await db().changeTarget.count({ where: { recheckAt: { not: null } } })).toBe(0);
  });
});

describe("waiting", () => {
  test("a change stays pending while its OLT is silent, holds up no other, and goes on", async () => {
    const dead = await startOlt({ channels, customers: people(1), settings: IMPATIENT });
    const live = await startOlt({ name: "b", channels, customers: people(1) });
    dead.agent.setSwitches({ silent: true });

    const granted = await change({ action: "grant", channels: [FILM], filter: { all: true } });

    expect(granted).toMatchObject({ status: "running", counts: { confirmed: 1, pending: 1 } });
    expect(granted.parts[0]?.waiting).toContain("does not answer");
    expect(live.agent.keysOf(first)).toEqual([1]);

    dead.agent.setSwitches({ silent: false });
    await writeAll();
    expect((await getChange({ id: granted.id })).status).toBe("confirmed");
    expect(dead.agent.keysOf(first)).toEqual([1]);
    expect((await dead.view()).unreachable).toBeNull();
  });

  test("a paused OLT hears nothing until it is resumed", async () => {
    const { agent } = await startOlt({ channels, customers: people(1) });
    await pauseOlt({ actor: ACTOR, name: "a" });
    agent.clearRequests();

    expect((await change({ action: "grant", channels: [FILM], ...everyone })).status).toBe("running");
    expect(agent.requests).toEqual([]);

    await resumeOlt({ actor: ACTOR, name: "a" });
    await writeAll();
    expect(agent.keysOf(first)).toEqual([1]);
  });
});

describe("a SET that timed out", () => {
  test("is confirmed by the read-back if only its reply was lost", async () => {
    const { agent } = await startOlt({ channels, customers: people(1), settings: IMPATIENT });
    agent.afterRequest(({ type }) => (type === "set" ? "drop" : undefined));

    const granted = await change({ action: "grant", channels: [FILM], ...everyone });

    expect(granted).toMatchObject({ status: "confirmed", counts: { confirmed: 1 } });
    expect(setsReceivedBy(agent)).toHaveLength(1);
  });

  test("is mended after the settling time if it lands on top of a later revoke", async () => {
    const { agent } = await startOlt({ channels, customers: people(1), settings: IMPATIENT });
    let land = () => {};
    const stop = agent.beforeRequest(({ type }) => {
      if (type !== "set") return undefined;
      stop();
      return new Promise<void>((resolve) => (land = resolve));
    });
    await change({ action: "grant", channels: [FILM], ...everyone });
    await change({ action: "revoke", channels: [FILM], ...everyone });
    land();
    await expect.poll(() => agent.keysOf(first)).toEqual([1]);

    await settle();

    expect(agent.keysOf(first)).toEqual([]);
    expect(await db().auditEntry.count({ where: { action: "change.mend" } })).toBe(1);
  });
});

describe("bit order", () => {
  const many = Array.from({ length: 20 }, (_, n) => ({ address: `239.2.0.${n + 1}`, key: n + 1 }));
  const writesBitmap = ({ oids }: { oids: string[] }) => oids.some((oid) => oid.includes(".1.2.1.5."));

  test("a bitmap is written only once a trigger has proved the order", async () => {
    const { agent } = await startOlt({ channels: many, customers: people(1) });

    await change({ action: "grant", channels: many.map(({ address }) => address), ...everyone });

    expect(agent.keysOf(first)).toHaveLength(20);
    expect(setsReceivedBy(agent).map(writesBitmap)).toEqual([false, true]);
  });

  test("no bitmap is written near the edge of a timed entry", async () => {
    const soon = { start: new Date(Date.now() + 40_000), stop: new Date(Date.now() + 3_600_000) };
    const timedEntries = [{ entryId: 1, address: "239.2.0.20", ...soon }];
    const { agent } = await startOlt({ channels: many, customers: people(1), timedEntries });

    await change({ action: "grant", channels: many.map(({ address }) => address), ...everyone });

    expect(agent.keysOf(first)).toHaveLength(20);
    expect(setsReceivedBy(agent).filter(writesBitmap)).toEqual([]);
  });

  test.each([
    ["looks missing", []],
    ["looks granted already", [6]],
  ])("a mirrored bit that %s holds all writes until the setting is corrected", async (_, keys) => {
    const olt = await startOlt({ channels, customers: people(1, keys), switches: { bitOrder: "lsb" } });

    const granted = await change({ action: "grant", channels: [FILM], ...everyone });
    expect(granted).toMatchObject({ status: "failed", problems: [{ cause: "bit-order-mirrored" }] });

    const held = await change({ action: "grant", channels: [SPORT], ...everyone });
    expect(held.parts[0]?.waiting).toContain("low bit first");
    expect(olt.agent.keysOf(first)).not.toContain(2048);

    await editOlt({ actor: ACTOR, name: "a", edit: { settings: { bitOrder: "lsb" } } });
    await writeAll();
    expect((await getChange({ id: held.id })).status).toBe("confirmed");
    expect(olt.agent.keysOf(first)).toContain(2048);
  });
});

test("a revoke leaves a bit that another manager's running entry holds open", async () => {
  const olt = await startOlt({ channels, customers: people(1, [1]) });
  olt.agent.timedEntries.put({ entryId: 7, address: FILM, ...runningNow() });
  olt.agent.timedLinks.put({ ...first, entryId: 7 });

  const { id } = await change({ action: "revoke", channels: [FILM], ...everyone });

  expect(olt.agent.keysOf(first)).toEqual([1]);
  const { items } = await listTargets({ changeId: id });
  expect(items[0]).toMatchObject({ status: "unchanged", detail: expect.stringContaining("timed entry") });
});
