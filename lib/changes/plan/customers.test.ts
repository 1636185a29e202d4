import { describe, expect, test } from "vitest";
import { createPackage } from "@/lib/catalog/create-package";
import { getCustomer } from "@/lib/customers/get-customer";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import {
  ACTOR,
  change,
  record,
  setsReceivedBy,
  startOlt,
  viewable,
  writeAll,
  type TestOlt,
} from "@/test/fleet";
import {
  channels,
  everyone,
  FILM,
  first,
  KIDS,
  NEWS,
  people,
  second,
  SPORT,
  third,
} from "@/test/sample-rows";
import { confirmPorts } from "../confirm-ports";
import { getChange } from "../get-change";

useDatabase();

test("a customer is added with limits and channels, edited, and removed", async () => {
  const { agent, place, drift } = await startOlt({ channels, customers: people(1) });

  await change({
    action: "add-customer",
    ...place(second),
    name: "Ada",
    maxKbps: 20_000,
    channels: [FILM, KIDS],
  });
  expect(agent.customers.get(second)).toMatchObject({ maxKbps: 20_000, rowState: "active" });
  expect(agent.keysOf(second)).toEqual([1, 4095]);

  await change({ action: "edit-customer", ...place(second), account: "A-1", maxStreams: 3 });
  expect(agent.customers.get(second)).toMatchObject({ maxKbps: 20_000, maxStreams: 3 });
  expect(await getCustomer(place(second))).toMatchObject({ name: "Ada", account: "A-1" });

  await change({ action: "remove-customers", customers: [place(second)] });
  expect([agent.customers.find(second), await drift()]).toEqual([undefined, []]);
});

test("what a line or an OLT cannot take is turned down at its field, or fails that customer in bulk", async () => {
  const olt = await startOlt({ channels, customers: people(3) });
  await startOlt({ name: "b", channels, customers: people(1), switches: { customerAdminStatus: false } });

  await expect(
    record({ action: "edit-customer", ...olt.place(third), maxKbps: 60_000 }),
  ).rejects.toMatchObject({ field: "maxKbps" });
  await expect(record({ action: "add-customer", ...olt.place(first) })).rejects.toMatchObject({
    code: "conflict",
  });

  const limited = await change({ action: "set-limits", maxKbps: 60_000, ...everyone });
  expect(limited).toMatchObject({
    status: "partial",
    problems: [{ detail: expect.stringContaining("52 Mbit/s") }],
  });
  expect(olt.agent.customers.all().map(({ maxKbps }) => maxKbps)).toEqual([60_000, 60_000, 0]);
  expect(await change({ action: "lock", all: true })).toMatchObject({
    counts: { confirmed: 3 },
    problems: [{ cause: "unsupported" }],
  });
});

test("unlocking creates the row again, with all that was sold, if the agent dropped it", async () => {
  const { agent } = await startOlt({ channels, customers: people(1, [1, 2048]) });
  await change({ action: "lock", ...everyone });
  expect(agent.customers.get(first).rowState).toBe("notInService");
  agent.customers.remove(first);

  expect((await change({ action: "unlock", ...everyone })).status).toBe("confirmed");

  expect([agent.customers.get(first).rowState, agent.keysOf(first)]).toEqual(["active", [1, 2048]]);
});

test("a move takes everything bought to another OLT, under that OLT's keys", async () => {
  const a = await startOlt({ channels, customers: [{ ...first, keys: [1], maxStreams: 4 }] });
  const b = await startOlt({
    name: "b",
    channels: [
      { address: FILM, key: 7 },
      { address: SPORT, key: 1 },
    ],
    customers: [],
  });
  await createPackage({ actor: ACTOR, name: "Gold", channels: [SPORT] });
  await change({ action: "edit-customer", ...a.place(first), name: "Ada", packages: ["Gold"] });

  const moved = await change({
    action: "move-customers",
    moves: [{ from: a.place(first), to: b.place(second) }],
  });

  expect(moved).toMatchObject({ status: "confirmed", summary: "Move Ada to b 0/102" });
  expect([a.agent.customers.all(), b.agent.keysOf(second), b.agent.customers.get(second).maxStreams]).toEqual(
    [[], [1, 7], 4],
  );
  expect([...(await a.drift()), ...(await b.drift())]).toEqual([]);
});

test("an import adds and updates, and takes away only when it is exact", async () => {
  const { agent, place } = await startOlt({ channels, customers: people(2, [1]) });
  const rows = [
    { ...place(first), channels: [SPORT] },
    { ...place(second), name: "Bo" },
    { ...place(third), channels: [KIDS, NEWS] },
  ];
  const held = () => agent.customers.all().map((row) => agent.keysOf(row));

  await change({ action: "import-customers", rows });
  expect(held()).toEqual([[1, 2048], [1], [4095]]);
  expect((await change({ action: "import-customers", rows })).counts).toMatchObject({ unchanged: 3 });

  await change({ action: "import-customers", rows, exact: true });
  expect(held()).toEqual([[2048], [1], [4095]]);
});

describe("when another port stands behind an index after a restart", () => {
  async function swapPorts(): Promise<TestOlt> {
    let ahead = 0;
    const olt = await startOlt({
      channels,
      customers: [{ ...first, keys: [1] }, { ...second, keys: [2048] }, third],
      now: () => Date.now() + ahead,
    });
    ahead = 600_000;
    await olt.sync();
    const [one, two] = [olt.agent.interfaces.get(101), olt.agent.interfaces.get(102)];
    olt.agent.interfaces.put({ ...one, ifIndex: 102 }, { ...two, ifIndex: 101 });
    olt.agent.restart();
    return olt;
  }

  test("writes to it are held, even before a sync, until the operator confirms", async () => {
    const olt = await swapPorts();

    const granted = await change({ action: "grant", channels: [KIDS], ...everyone });
    expect(granted.counts).toMatchObject({ confirmed: 1, pending: 2 });
    expect(olt.agent.keysOf(first)).toEqual([1]);

    await confirmPorts({ actor: ACTOR, filter: { held: "port-changed" } });
    await writeAll();
    expect((await getChange({ id: granted.id })).status).toBe("confirmed");
    expect(olt.agent.keysOf(first)).toEqual([1, 4095]);
  });

  test("a confirmation that came just before the hold was stored still lets the write go", async () => {
    const olt = await swapPorts();
    await change({ action: "grant", channels: [KIDS], customers: [olt.place(first)] });

    // All that such a confirmation leaves behind.
    await db().customer.updateMany({ data: { portChange: null } });
    await writeAll();
    expect(olt.agent.keysOf(first)).toEqual([1, 4095]);
  });

  test("the operator can remap instead, and each customer's channels follow them", async () => {
    const olt = await swapPorts();
    const granted = await change({ action: "grant", channels: [KIDS], customers: [olt.place(first)] });

    const [one, two] = [olt.place(first), olt.place(second)];
    await change({
      action: "move-customers",
      moves: [
        { from: one, to: two },
        { from: two, to: one },
      ],
    });

    expect([olt.agent.keysOf(first), olt.agent.keysOf(second)]).toEqual([[2048], [1, 4095]]);
    expect((await getChange({ id: granted.id })).endedAt).not.toBeNull();
  });
});

describe("drift", () => {
  async function drifted(): Promise<TestOlt> {
    const olt = await startOlt({ channels, customers: people(3, [1]) });
    olt.agent.setKeys(first, [2048]);
    olt.agent.customers.update(second, { maxStreams: 5 });
    olt.agent.customers.remove(third);
    olt.agent.customers.put({ onu: 0, port: 104, keys: [60] });
    olt.agent.channels.put({ address: "239.9.9.9", key: 60 });
    olt.agent.channels.remove(KIDS);
    await olt.sync();
    return olt;
  }

  test("pushing one kind leaves the others", async () => {
    const { agent } = await drifted();

    await change({ action: "push-drift", filter: { kind: "missing" } });

    expect([agent.keysOf(first), agent.customers.get(second).maxStreams]).toEqual([[1, 2048], 5]);
  });

  test("pushing all of it mends every row but those that Lineup does not know", async () => {
    const olt = await drifted();

    const pushed = await change({ action: "push-drift", filter: { all: true } });

    expect(pushed.counts).toMatchObject({ confirmed: 4, failed: 2 });
    await olt.sync();
    expect((await olt.drift()).map(({ kind }) => kind)).toEqual(["unknown-row", "unknown-channel"]);
  });

  test("adopting writes nothing, and afterwards a repair has nothing to do", async () => {
    const olt = await drifted();

    expect((await change({ action: "adopt-drift", filter: { olt: "a" } })).status).toBe("confirmed");

    expect(await olt.drift()).toEqual([]);
    expect((await change({ action: "repair-olt", olt: "a" })).counts.confirmed).toBe(0);
    expect(setsReceivedBy(olt.agent)).toEqual([]);
    expect(await getCustomer(olt.place({ onu: 0, port: 104 }))).toMatchObject({ wanted: ["239.9.9.9"] });
    expect(viewable(olt.agent, first)).toEqual([SPORT, NEWS]);
  });
});
