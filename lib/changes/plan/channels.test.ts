import { describe, expect, test } from "vitest";
import type { Agent } from "@/lib/agent/start-agent";
import { createPackage } from "@/lib/catalog/create-package";
import { getCustomer } from "@/lib/customers/get-customer";
import { useDatabase } from "@/test/database";
import { ACTOR, change, proveBitOrder, record, setsReceivedBy, startOlt, viewable } from "@/test/fleet";
import {
  channels,
  everyone,
  FILM,
  first,
  KIDS,
  NEWS,
  people,
  runningNow,
  second,
  SPORT,
} from "@/test/sample-rows";

useDatabase();

const NEW = "239.5.0.1";
const place = (placement = {}) => ({
  action: "place-channel",
  address: NEW,
  name: "New",
  premium: true,
  placements: [{ olt: "a", ...placement }],
});
const edit = (address: string, placement: object) => ({
  action: "edit-channel",
  address,
  placements: [{ olt: "a", ...placement }],
});

/** Whether this customer could watch the channel after each request that the OLT gets from now on. */
function watch(agent: Agent, customer: typeof first, address: string) {
  const seen = new Set<boolean>();
  agent.afterRequest(() => void seen.add(viewable(agent, customer).includes(address)));
  return seen;
}

describe("placing a channel", () => {
  test("picks a key that nobody holds and a free VCI, and the same key on the next OLT", async () => {
    const a = await startOlt({ channels, customers: people(1, [2]) });
    const b = await startOlt({ name: "b", channels, customers: people(1) });
    a.agent.grant(first, 3);
    await a.sync();

    const placed = await change({ ...place(), placements: [{ olt: "a" }, { olt: "b" }] });

    expect(placed).toMatchObject({
      status: "confirmed",
      summary: "Place New on a and b",
      counts: { total: 2 },
    });
    expect(a.agent.channels.get(NEW)).toMatchObject({
      key: 4,
      networkPort: 1,
      vpi: 1,
      vci: 36,
      rowState: "active",
    });
    expect(b.agent.channels.get(NEW).key).toBe(4);
    expect(a.agent.keysOf(first)).toEqual([2, 3]);
  });

  test("clears a chosen key for everybody before the row exists", async () => {
    const olt = await startOlt({ channels, customers: people(2, [77]) });
    await proveBitOrder(olt);
    const stranger = { onu: 0, port: 200 };
    olt.agent.customers.put({ ...stranger, keys: [77] });
    const [known, unknown] = [watch(olt.agent, second, NEW), watch(olt.agent, stranger, NEW)];

    expect((await change(place({ key: 77 }))).status).toBe("confirmed");

    expect(olt.agent.channels.get(NEW).key).toBe(77);
    expect([...known, ...unknown]).toEqual([false, false]);
  });

  test("makes no row while a stray bit cannot be cleared", async () => {
    const { agent } = await startOlt({ channels, customers: people(1) });
    agent.grant(first, 2);

    expect(await change(place())).toMatchObject({
      status: "failed",
      problems: [{ cause: "bit-order-unproven" }],
    });
    expect(agent.channels.find(NEW)).toBeUndefined();
  });

  test("leaves alone a key that another manager has just taken", async () => {
    const olt = await startOlt({ channels, customers: people(1) });
    await proveBitOrder(olt);
    olt.agent.channels.put({ address: "239.9.9.9", key: 2 });
    olt.agent.grant(first, 2);

    expect(await change(place())).toMatchObject({ status: "failed", problems: [{ cause: "conflict" }] });
    expect(olt.agent.keysOf(first)).toEqual([2]);
  });

  test("opens it for those whose package has it", async () => {
    const { agent, place: at } = await startOlt({ channels, customers: people(2) });
    await change({ ...place(), placements: [] });
    await createPackage({ actor: ACTOR, name: "Gold", channels: [NEW] });
    await change({ action: "grant", packages: ["Gold"], customers: [at(first)] });

    await change(place());

    expect([viewable(agent, first), viewable(agent, second)]).toEqual([[NEWS, NEW], [NEWS]]);
  });

  test("is turned down at its field where the OLT cannot take it", async () => {
    await startOlt({ channels: channels.slice(0, 1), switches: { secondBitmap: false } });

    await expect(record(place({ key: 3000 }))).rejects.toMatchObject({
      code: "invalid",
      field: "placements.0.key",
    });
    await expect(record({ ...place(), address: FILM, premium: false })).rejects.toMatchObject({
      code: "conflict",
      field: "premium",
    });
  });
});

describe("changing a key", () => {
  test("never cuts off a holder, never opens it for another, and clears the old bit", async () => {
    const olt = await startOlt({ channels, customers: [{ ...first, keys: [1] }, second] });
    await proveBitOrder(olt);
    olt.agent.grant(second, 3000);
    const [holder, other] = [watch(olt.agent, first, FILM), watch(olt.agent, second, FILM)];

    expect((await change(edit(FILM, { key: 3000 }))).status).toBe("confirmed");

    expect([[...holder], [...other]]).toEqual([[true], [false]]);
    expect([olt.agent.keysOf(first), olt.agent.keysOf(second)]).toEqual([[3000], []]);
    expect(await olt.drift()).toEqual([]);
  });

  test("makes a free channel premium without a gap for its package's subscribers", async () => {
    const olt = await startOlt({ channels, customers: people(2) });
    await proveBitOrder(olt);
    await createPackage({ actor: ACTOR, name: "Basic", channels: [NEWS] });
    await change({ action: "grant", packages: ["Basic"], customers: [olt.place(first)] });
    const subscriber = watch(olt.agent, first, NEWS);

    await change({ action: "edit-channel", address: NEWS, premium: true });

    expect([...subscriber]).toEqual([true]);
    expect(viewable(olt.agent, second)).toEqual([]);
  });

  test("keeps the old key if a holder's new bit is refused", async () => {
    const olt = await startOlt({ channels, customers: people(2, [1]) });
    await proveBitOrder(olt);
    olt.agent.refuseWrites([second]);
    const failed = await change(edit(FILM, { key: 9 }));
    expect(failed.problems[0]?.detail).toContain("1 customer. At ONU 0, port 102");
    expect(viewable(olt.agent, second)).toContain(FILM);

    olt.agent.refuseWrites([]);
    await change({ action: "retry", change: failed.id });

    expect([olt.agent.channels.get(FILM).key, olt.agent.keysOf(second)]).toEqual([9, [9]]);
  });

  test("is refused while the channel has a timed entry, or the bit order is unproven", async () => {
    await startOlt({
      channels,
      customers: people(1, [1]),
      timedEntries: [{ entryId: 1, address: KIDS, ...runningNow() }],
    });

    await expect(record(edit(KIDS, { key: 9 }))).rejects.toThrow("timed entry");
    await expect(record(edit(FILM, { key: 9 }))).rejects.toThrow("bit order");
  });
});

test("a channel is locked, drained and unlocked, also where the agent dropped its row", async () => {
  const { agent } = await startOlt({ channels, customers: people(1) });
  agent.join(first, NEWS);

  await change(edit(NEWS, { adminState: "shuttingDown" }));
  expect([agent.channels.get(NEWS).adminState, agent.watching(first)]).toEqual(["shuttingDown", [NEWS]]);
  await change(edit(NEWS, { adminState: "locked" }));
  expect([agent.channels.get(NEWS).rowState, agent.watching(first)]).toEqual(["notInService", []]);
  agent.channels.remove(NEWS);
  await change(edit(NEWS, { adminState: "unlocked" }));
  expect(agent.channels.get(NEWS)).toMatchObject({ rowState: "active", vci: 35 });
});

describe("removing a channel", () => {
  test("revokes it first, by trigger, and its holders do not get it back with the address", async () => {
    const olt = await startOlt({ channels, customers: [...people(2, [1, 2048]), { onu: 0, port: 103 }] });

    const removed = await change({ action: "remove-channel", address: FILM });

    expect(removed).toMatchObject({ status: "confirmed", counts: { unchanged: 0 } });
    expect([olt.agent.channels.find(FILM), olt.agent.keysOf(first)]).toEqual([undefined, [2048]]);
    expect(setsReceivedBy(olt.agent).at(-1)?.oids).toEqual([expect.stringContaining(FILM)]);
    await change({ ...place(), address: FILM });
    expect(viewable(olt.agent, first)).toEqual([SPORT, NEWS]);
    expect(await olt.drift()).toEqual([]);
  });

  test("clears no bit where the key is shared, and the right lives on in the other channel", async () => {
    const olt = await startOlt({ channels: [...channels, { address: NEW, key: 1 }], customers: people(1) });
    await change({ action: "grant", channels: [FILM], ...everyone });

    await change({ action: "remove-channel", address: FILM });
    await change({ action: "repair-olt", olt: "a" });

    expect(viewable(olt.agent, first)).toEqual([NEWS, NEW]);
    expect(await getCustomer({ olt: "a", ...first })).toMatchObject({ wanted: [NEW] });
  });
});

describe("packages", () => {
  test("editing one updates its subscribers, and spares what they hold otherwise", async () => {
    const { agent, place: at } = await startOlt({
      channels,
      customers: [first, { ...second, keys: [1] }, { onu: 0, port: 103 }],
    });
    await createPackage({ actor: ACTOR, name: "Gold", channels: [FILM, SPORT] });
    await change({ action: "grant", packages: ["Gold"], customers: [at(first), at(second)] });

    const edited = await change({ action: "edit-package", package: "Gold", channels: [SPORT, KIDS] });

    expect(edited.counts).toMatchObject({ total: 2, confirmed: 2 });
    expect(agent.customers.all().map((row) => agent.keysOf(row))).toEqual([
      [2048, 4095],
      [1, 2048, 4095],
      [],
    ]);
  });

  test("direct grants of all its channels turn into the package without a write", async () => {
    const { agent } = await startOlt({
      channels,
      customers: [
        { ...first, keys: [1, 2048] },
        { ...second, keys: [1] },
      ],
    });
    await createPackage({ actor: ACTOR, name: "Gold", channels: [FILM, SPORT, NEWS] });

    const converted = await change({ action: "convert-to-package", package: "Gold", all: true });
    expect([converted.counts.total, setsReceivedBy(agent)]).toEqual([1, []]);

    await change({ action: "revoke", packages: ["Gold"], ...everyone });
    expect([agent.keysOf(first), agent.keysOf(second)]).toEqual([[], [1]]);
  });
});

test("an edit does not put back a channel that was removed", async () => {
  await startOlt({ channels });
  await change({ action: "remove-channel", address: FILM });

  await expect(record(edit(FILM, { adminState: "locked" }))).rejects.toThrow("a does not carry");
});
