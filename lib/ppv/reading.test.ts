import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { readTable } from "@/lib/imports/read-table";
import { listTimedEntries } from "@/lib/inventory/list-timed-entries";
import { removeOlt } from "@/lib/inventory/remove-olt";
import { useDatabase } from "@/test/database";
import { ACTOR, change, startOlt, writeAll } from "@/test/fleet";
import { ordersOf, sell, useTestClock } from "@/test/ppv";
import { exportOrdersOfEvents } from "./export-orders";
import { extendEvent } from "./extend-event";
import { getEvent } from "./get-event";
import { listCustomerOrders } from "./list-customer-orders";
import { listPpvEvents, listUnreadyEvents } from "./list-events";

useDatabase();

const FIGHT = "239.0.0.5";
const [ANA, BEN, CY] = [101, 102, 103].map((port) => ({ onu: 0, port }));
const DAY = 86_400;

/** Ben subscribes to the channel. */
const start = (options = {}) =>
  startOlt({
    channels: [{ address: FIGHT, key: 7 }],
    customers: [ANA, BEN, CY].map((one) => ({ ...one, keys: one === BEN ? [7] : [] })),
    ...options,
  });

test("an event tells for each OLT what is armed, what failed and why, and which edges were confirmed", async () => {
  const clock = useTestClock();
  await start();
  const plain = await start({ name: "b", switches: { timedEntitlements: false } });
  plain.agent.customers.remove(CY);
  const [id, distant] = [await sell(clock, FIGHT, [100, 200]), await sell(clock, FIGHT, [2 * DAY, 3 * DAY])];
  for (const event of [id, distant]) await change({ action: "order", event, all: true });

  expect(await getEvent({ id })).toMatchObject({
    phase: "upcoming",
    ready: false,
    orders: { total: 6, armed: 3, covered: 2, failed: 1 },
    olts: [
      {
        olt: "a",
        orders: { armed: 2, covered: 1 },
        problems: [],
        timing: { hasTimers: true, timeFormatVerified: false },
      },
      {
        olt: "b",
        problems: [{ detail: expect.stringContaining("row"), count: 1 }],
        timing: { hasTimers: false },
      },
    ],
  });
  expect((await listUnreadyEvents()).map((event) => event.id)).toEqual([id]);

  await clock.run(96, 102, 196, 202);
  expect((await getEvent({ id })).olts[0]).toMatchObject({
    orders: { opened: 3, closed: 3 },
    openedAt: new Date(clock.iso(102)),
    closedAt: new Date(clock.iso(202)),
    timing: { timeFormatVerified: true, clock: { aheadSeconds: 0 } },
  });
  expect(await listUnreadyEvents()).toEqual([]);
});

test("the archive is found and exported by customer and by period, and outlives the OLT", async () => {
  const clock = useTestClock();
  const { place, id: oltId } = await start();
  await db().customer.updateMany({ where: { port: ANA.port }, data: { name: "=Ana Ruiz", account: "AC-1" } });
  await db().customer.updateMany({ where: { port: CY.port }, data: { name: "Cy Lund" } });
  const [first, second] = [
    await sell(clock, FIGHT, [100, 200]),
    await sell(clock, FIGHT, [300, 400], { title: "Rematch" }),
  ];
  await change({ action: "order", event: first, customers: [place(ANA), place(CY)] });
  await change({ action: "order", event: second, customers: [place(CY)] });
  await change({ action: "cancel-orders", event: first, customers: [place(CY)] });
  const { id: customerId } = await db().customer.findFirstOrThrow({ where: { port: CY.port } });
  expect(await listCustomerOrders({ customerId, olt: "a" })).toMatchObject({
    current: [{ event: { id: second }, state: "armed" }],
    past: [{ event: { id: first }, state: "cancelled" }],
    offers: [{ id: first }],
  });
  await clock.run(102, 202, 302, 402);
  await db().olt.delete({ where: { id: oltId } });

  const found = async (filter: object) =>
    (await listPpvEvents({ phase: "past", ...filter })).items.map(({ id }) => id);
  expect(await found({})).toEqual([second, first]);
  expect(await found({ q: "ac-1" })).toEqual([first]);
  expect(await found({ q: "lund rematch" })).toEqual([second]);
  expect(await found({ q: "ana lund" })).toEqual([]);
  expect(await found({ q: "%" })).toEqual([]);
  expect(await found({ from: clock.iso(100), to: clock.iso(300) })).toEqual([first]);
  expect((await getEvent({ id: first })).olts).toMatchObject([{ olt: "a", timing: null }]);

  async function exported(filter: object) {
    const [header, ...rows] = (await readTable({ text: await (await exportOrdersOfEvents(filter)).text() }))
      .rows;
    return rows.map(({ cells }) => Object.fromEntries(header.cells.map((name, n) => [name, cells[n]])));
  }
  expect(await exported({ to: clock.iso(300) })).toMatchObject([
    {
      name: "=Ana Ruiz",
      account: "AC-1",
      state: "armed",
      openedAt: clock.iso(102),
      closedAt: clock.iso(202),
    },
    { name: "Cy Lund", state: "cancelled", cancelledAt: clock.iso(0) },
  ]);
  expect(await exported({ q: "lund" })).toMatchObject([{ title: "The match" }, { title: "Rematch" }]);
});

test("removing an OLT cancels its open orders, and extending a closed event does not revive the others", async () => {
  const clock = useTestClock();
  const [a, b] = [await start(), await start({ name: "b" })];
  const [closed, coming] = [await sell(clock, FIGHT, [100, 200]), await sell(clock, FIGHT, [900, 1000])];
  for (const event of [closed, coming])
    await change({ action: "order", event, customers: [a.place(ANA), b.place(ANA)] });
  await clock.run(102, 202);

  await removeOlt({ actor: ACTOR, name: "a" });
  await change({ action: "edit-event", event: closed, stop: clock.iso(500) });

  expect(await ordersOf(coming)).toMatchObject([
    { oltName: "a", state: "cancelled", problem: "The OLT was removed from Lineup." },
    { oltName: "b", state: "armed" },
  ]);
  expect(await ordersOf(closed)).toMatchObject([
    { oltName: "a", state: "armed", closedAt: new Date(clock.iso(202)) },
    { oltName: "b", state: "armed", openedAt: new Date(clock.iso(102)), closedAt: null },
  ]);
  expect(await listUnreadyEvents()).toEqual([]);
});

test("Lineup's timed entries are told from another manager's, also once they have run out", async () => {
  const clock = useTestClock();
  const span = { start: new Date(clock.iso(50)), stop: new Date(clock.iso(900)) };
  const { place } = await start({ timedEntries: [{ entryId: 1, address: FIGHT, ...span }] });
  const id = await sell(clock, FIGHT, [100, 200]);
  await change({ action: "order", event: id, customers: [place(ANA)] });
  const origins = [
    { entryId: 1, madeBy: "other", events: [] },
    { madeBy: "lineup", events: [{ id, title: "The match" }] },
  ];
  expect((await listTimedEntries({ name: "a" })).items).toMatchObject(origins);

  await clock.run(102, 202, 210);
  expect(await db().ownTimedEntry.count()).toBe(0);
  expect((await listTimedEntries({ name: "a" })).items).toMatchObject(origins);
});

test("two people who extend at once extend once, and an overrun is extended from now", async () => {
  const clock = useTestClock();
  const { agent, place } = await start();
  const event = await sell(clock, FIGHT, [0, 600], { overrunMinutes: 60 });
  await change({ action: "order", event, customers: [place(ANA)] });
  const extend = async (seen: number) => {
    await extendEvent({ actor: ACTOR, event, minutes: 15, seenStop: new Date(clock.iso(seen)) });
    await writeAll();
    return agent.timedEntries.all().map(({ stop }) => stop?.toISOString());
  };

  expect(await extend(600)).toEqual([clock.iso(1500 + 3600)]);
  await expect(extend(600)).rejects.toMatchObject({ code: "conflict" });
  clock.set(3000);
  expect(await extend(1500)).toEqual([clock.iso(3900 + 3600)]);
});
