import { describe, expect, test } from "vitest";
import type { Agent } from "@/lib/agent/start-agent";
import { getCustomer } from "@/lib/customers/get-customer";
import { TIME_FORMATS } from "@/lib/mib/time";
import { useDatabase } from "@/test/database";
import { change, record, setsReceivedBy, startOlt, viewable } from "@/test/fleet";
import { ordersOf, sell, useTestClock, watchBit } from "@/test/ppv";
import { channels, everyone, FILM, first, NEWS, people, second, SPORT } from "@/test/sample-rows";

useDatabase();

const MATCH = [1000, 2000];
const sees = (agent: Agent, customer = first, address = SPORT) => viewable(agent, customer).includes(address);
const AGENTS = [
  ["that moves the bit with a link", {}],
  ["that never moves it", { linkMovesBit: false, unlinkMovesBit: false }],
  ["that only clears it on unlinking, and refuses edits", { linkMovesBit: false, editActiveEntries: false }],
] as const;

test.each(TIME_FORMATS)(
  "an order opens and closes on time with Lineup down, in the format %s",
  async (timeFormat) => {
    const clock = useTestClock();
    const olt = await startOlt({
      channels,
      customers: people(3),
      switches: { timeFormat },
      settings: { timeFormat },
    });
    const event = await sell(clock, SPORT, [1060, 1940], { leadInMinutes: 1, overrunMinutes: 1 });

    const ordered = await change({
      action: "order",
      event,
      customers: [olt.place(first), olt.place(second)],
    });

    expect(ordered).toMatchObject({ status: "confirmed", counts: { confirmed: 2 } });
    expect([olt.agent.timedEntries.all().length, olt.agent.timedLinks.all().length]).toEqual([1, 2]);
    const seen = [999, 1000, 2000, 2001].map(
      (time) => (clock.set(time), olt.agent.customers.all().map((row) => sees(olt.agent, row))),
    );
    expect(seen.map((rows) => rows[1])).toEqual([false, true, true, false]);
    expect(seen.map((rows) => rows[2])).toEqual([false, false, false, false]);
  },
);

test("the ledger says when each order was armed, opened and closed, and nothing is left on the OLT", async () => {
  const clock = useTestClock();
  const olt = await startOlt({ channels, customers: people(1) });
  const event = await sell(clock, SPORT, MATCH);
  await change({ action: "order", event, ...everyone });

  await clock.run(995, 1002, 1500);
  await olt.sync();
  expect(await getCustomer(olt.place(first))).toMatchObject({ wanted: [SPORT], observed: [SPORT] });
  await clock.run(1998, 2003);

  const at = (seconds: number) => new Date(clock.iso(seconds));
  expect(await ordersOf(event)).toMatchObject([
    { state: "armed", armedAt: at(0), openedAt: at(1002), closedAt: at(2003) },
  ]);
  expect([olt.agent.timedLinks.all(), await olt.drift()]).toEqual([[], []]);
});

describe.each(AGENTS)("on an agent %s", (_, switches) => {
  async function showing(keys: number[] = []) {
    const clock = useTestClock();
    const olt = await startOlt({ channels, customers: people(2, keys), switches });
    const event = await sell(clock, SPORT, MATCH);
    await change({ action: "order", event, ...everyone });
    await clock.run(1500);
    return { ...olt, clock, event, bit: watchBit(olt.agent, first, SPORT) };
  }

  test("a subscriber who also orders gets no link, and keeps the channel", async () => {
    const { agent, clock, event, bit } = await showing([2048]);
    clock.set(2100);

    expect([bit.end(), agent.timedLinks.all()]).toEqual([[true], []]);
    expect(await ordersOf(event)).toMatchObject([{ state: "covered" }, { state: "covered" }]);
  });

  test("subscribing in mid-event removes the link without a gap", async () => {
    const { agent, clock, place, bit } = await showing();

    await change({ action: "grant", channels: [SPORT], customers: [place(first)] });
    clock.set(2100);

    expect([bit.end(), sees(agent, second)]).toEqual([[true], false]);
  });

  test("unsubscribing in mid-event leaves it on until the stop", async () => {
    const { agent, clock, bit } = await showing([2048]);

    await change({ action: "revoke", channels: [SPORT], ...everyone });
    clock.set(2000);
    expect(bit.end()).toEqual([true]);

    clock.set(2001);
    expect(sees(agent)).toBe(false);
  });

  test("an extension leaves no gap", async () => {
    const { agent, clock, event, bit } = await showing();

    const extended = await change({ action: "edit-event", event, stop: clock.iso(3000) });
    clock.set(3000);

    expect(extended).toMatchObject({ summary: "Extend The match", counts: { confirmed: 2 } });
    expect([bit.end(), agent.timedEntries.all().length]).toEqual([[true], 1]);
    clock.set(3001);
    expect(sees(agent)).toBe(false);
  });

  test("ordering the next event in mid-event merges the two for that customer alone", async () => {
    const { agent, clock, place, bit } = await showing();

    await change({
      action: "order",
      event: await sell(clock, SPORT, [2000, 3000]),
      customers: [place(first)],
    });
    clock.set(3000);

    expect([bit.end(), sees(agent, second)]).toEqual([[true], false]);
  });

  test("cancelling an order closes it at once, and ordering after the start opens it at once", async () => {
    const { agent, clock, place, event } = await showing();
    const request = { event, customers: [place(first)] };

    await change({ action: "cancel-orders", ...request });
    expect([sees(agent), sees(agent, second)]).toEqual([false, true]);
    await change({ action: "order", ...request });
    expect(sees(agent)).toBe(true);

    clock.set(2001);
    expect(sees(agent)).toBe(false);
  });

  test("cancelling the event closes it for all but those who hold it anyway", async () => {
    const { agent, place, event, bit } = await showing();
    await change({ action: "grant", channels: [SPORT], customers: [place(first)] });

    await change({ action: "cancel-event", event });

    expect([bit.end(), sees(agent, second)]).toEqual([[true], false]);
    expect([agent.timedEntries.all(), agent.timedLinks.all()]).toEqual([[], []]);
    expect(await ordersOf(event)).toMatchObject([{ state: "cancelled" }, { state: "cancelled" }]);
  });
});

test.each([
  ["back to back", SPORT, [2000, 3000]],
  ["overlapping", SPORT, [1500, 3000]],
  ["on two channels that share a key", "239.1.0.9", [1900, 3000]],
])("the end of the first of two events %s does not black out the second", async (_, channel, times) => {
  const clock = useTestClock();
  const { agent } = await startOlt({
    channels: [...channels, { address: "239.1.0.9", key: 2048 }],
    customers: people(1),
  });
  for (const event of [await sell(clock, SPORT, MATCH), await sell(clock, channel, times)])
    await change({ action: "order", event, ...everyone });

  const seen = [999, 1000, 2000, 2001, 2500, 3000, 3001].map((time) => (clock.set(time), sees(agent)));

  expect(seen).toEqual([false, true, true, true, true, true, false]);
});

test("an extension that moves everybody is one write to their entry", async () => {
  const clock = useTestClock();
  const olt = await startOlt({ channels, customers: people(30) });
  const event = await sell(clock, SPORT, MATCH);
  await change({ action: "order", event, ...everyone });
  await change({ action: "grant", channels: [FILM], ...everyone });
  await clock.run(1500);
  olt.agent.clearRequests();

  await change({ action: "edit-event", event, stop: clock.iso(3000) });

  expect(setsReceivedBy(olt.agent).map(({ oids }) => oids.length)).toEqual([1]);
  expect(olt.agent.timedEntries.at(0).stop).toEqual(new Date(clock.iso(3000)));
});

test("postponing a running event closes it until its new start, and one that has just closed can be extended", async () => {
  const clock = useTestClock();
  const { agent } = await startOlt({ channels, customers: people(1) });
  const event = await sell(clock, SPORT, MATCH);
  await change({ action: "order", event, ...everyone });
  await clock.run(1100);

  await change({ action: "edit-event", event, start: clock.iso(1500) });
  expect(sees(agent)).toBe(false);
  await clock.run(1502, 2003);
  await change({ action: "edit-event", event, stop: clock.iso(2500) });
  expect(sees(agent)).toBe(true);

  await clock.run(2503);
  expect([sees(agent), (await ordersOf(event))[0].closedAt]).toEqual([false, new Date(clock.iso(2503))]);
});

test("undoing an order cancels it, and removing its customer leaves no link for the next one", async () => {
  const clock = useTestClock();
  const { agent, place } = await startOlt({ channels, customers: people(2) });
  const event = await sell(clock, SPORT, MATCH);
  const { id } = await change({ action: "order", event, customers: [place(first)] });
  await change({ action: "order", event, customers: [place(second)] });

  await change({ action: "undo", change: id });
  await change({ action: "remove-customers", customers: [place(second)] });

  expect([agent.timedLinks.all(), agent.timedEntries.all()]).toEqual([[], []]);
  expect(await ordersOf(event)).toMatchObject([{ state: "cancelled" }, { state: "cancelled" }]);
});

test("a move, and the repair of an emptied OLT, bring running and future orders along", async () => {
  const clock = useTestClock();
  const a = await startOlt({ channels, customers: people(1) });
  const b = await startOlt({ name: "b", channels, customers: [] });
  const [running, future] = [await sell(clock, SPORT, MATCH), await sell(clock, FILM, [5000, 6000])];
  for (const event of [running, future]) await change({ action: "order", event, ...everyone });
  await clock.run(1500);

  await change({ action: "move-customers", moves: [{ from: a.place(first), to: b.place(second) }] });
  expect([a.agent.timedLinks.all(), viewable(b.agent, second)]).toEqual([[], [SPORT, NEWS]]);
  b.agent.wipe();
  await b.sync();
  expect(await ordersOf(future)).toMatchObject([{ oltName: "b", state: "failed" }]);
  await change({ action: "repair-olt", olt: "b" });

  expect([viewable(b.agent, second), (await ordersOf(future))[0].state]).toEqual([[SPORT, NEWS], "armed"]);
  clock.set(5000);
  expect(viewable(b.agent, second)).toEqual([FILM, NEWS]);
});

test("what cannot be sold is turned down at its field", async () => {
  const clock = useTestClock();
  await startOlt({ channels, customers: people(1) });
  const event = await sell(clock, SPORT, MATCH);
  await change({ action: "order", event, ...everyone });

  await expect(sell(clock, SPORT, [2000, 1000])).rejects.toMatchObject({
    field: "stop",
    message: expect.stringContaining("after the start"),
  });
  await expect(sell(clock, SPORT, [-20, -10])).rejects.toMatchObject({
    field: "stop",
    message: expect.stringContaining("past"),
  });
  await expect(sell(clock, NEWS, MATCH)).rejects.toMatchObject({ field: "channel" });
  await expect(record({ action: "edit-event", event, start: clock.iso(2500) })).rejects.toMatchObject({
    field: "stop",
  });
  await expect(record({ action: "remove-channel", address: SPORT })).rejects.toThrow("pay-per-view order");
  clock.set(2000);
  await expect(record({ action: "order", event, ...everyone })).rejects.toThrow("is over");
});
