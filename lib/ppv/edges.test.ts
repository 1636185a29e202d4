import { describe, expect, test } from "vitest";
import type { Agent, AgentOptions } from "@/lib/agent/start-agent";
import { db } from "@/lib/db/client";
import { editOlt } from "@/lib/inventory/edit-olt";
import type { ChosenSettings } from "@/lib/inventory/settings";
import { useDatabase } from "@/test/database";
import { ACTOR, change, preview, startOlt, viewable } from "@/test/fleet";
import { ordersOf, sell, useTestClock, watchBit } from "@/test/ppv";
import { channels, everyone, FILM, first, people, second, SPORT } from "@/test/sample-rows";
import { loadRunsAtEdges } from "./due-edges";

useDatabase();

const sees = (agent: Agent) => [first, second].map((customer) => viewable(agent, customer).includes(SPORT));
const [BOTH, NEITHER] = [
  [true, true],
  [false, false],
];
const oltRow = () => db().olt.findFirstOrThrow();

async function ordered(switches: AgentOptions["switches"] = {}, settings: ChosenSettings = {}) {
  const clock = useTestClock();
  const olt = await startOlt({ channels, customers: people(2), switches, settings });
  const event = await sell(clock, SPORT, [2000, 4000]);
  return { ...olt, clock, event, order: await change({ action: "order", event, ...everyone }) };
}

test("the time format is unverified until an edge has been seen on time", async () => {
  const { clock } = await ordered();
  await clock.run(1997);
  expect((await oltRow()).verifiedTimeFormat).toBeNull();

  await clock.run(2002);

  expect(await oltRow()).toMatchObject({
    verifiedTimeFormat: "dateAndTime11",
    clock: { edge: "start", aheadSeconds: 0 },
  });
});

test("under the wrong time format orders fail with the reason, and Lineup opens and closes the channel itself", async () => {
  const { agent, clock, order } = await ordered({ timeFormat: "isoBasic" });
  expect(order).toMatchObject({
    status: "failed",
    problems: [{ detail: expect.stringContaining("time format") }],
  });

  await clock.run(2002);
  expect(sees(agent)).toEqual(BOTH);
  await clock.run(4002);
  expect(sees(agent)).toEqual(NEITHER);
});

describe("a clock ten minutes off, without a margin", () => {
  test("ahead: the early start and the early stop are mended, and the skew is reported", async () => {
    const { agent, clock } = await ordered({ clockSkewSeconds: 600 });

    await clock.run(1398, 1403);
    expect(sees(agent)).toEqual(NEITHER);
    expect(await oltRow()).toMatchObject({
      verifiedTimeFormat: null,
      clock: { edge: "start", aheadSeconds: 600 },
    });
    await clock.run(2002);
    expect(sees(agent)).toEqual(BOTH);
    await clock.run(3398, 3403);
    expect([sees(agent), agent.timedEntries.all()]).toEqual([BOTH, []]);
    const bit = watchBit(agent, first, SPORT);
    await clock.run(3500, 3999);
    expect(bit.end()).toEqual([true]);
    await clock.run(4002);
    expect([sees(agent), agent.timedLinks.all()]).toEqual([NEITHER, []]);
  });

  test("behind: the late start and the late stop are mended, and the skew is reported", async () => {
    const { agent, clock } = await ordered({ clockSkewSeconds: -600 });

    await clock.run(1997, 2002);
    expect(sees(agent)).toEqual(BOTH);
    expect((await oltRow()).clock).toMatchObject({ edge: "start", isLowerBound: true });
    await clock.run(2010, 4002);
    expect(sees(agent)).toEqual(NEITHER);
    await clock.run(4598, 4603);
    expect(await oltRow()).toMatchObject({
      verifiedTimeFormat: null,
      clock: { edge: "stop", aheadSeconds: -600 },
    });
  });

  test("behind: one who subscribes after the stop is not cut off by the OLT's late one", async () => {
    const { agent, clock, place } = await ordered({ clockSkewSeconds: -600 });
    await clock.run(2002);
    clock.set(4001);

    await change({ action: "grant", channels: [SPORT], customers: [place(first)] });
    clock.set(4700);

    expect(sees(agent)).toEqual([true, false]);
  });
});

describe.each([600, -600])("a clock %i s off, within its margin", (clockSkewSeconds) => {
  test("never blacks out what was paid for, even with Lineup down", async () => {
    const { agent, clock } = await ordered({ clockSkewSeconds }, { clockMarginSeconds: 600 });

    expect([2000, 3000, 4000].map((time) => (clock.set(time), sees(agent)))).toEqual([BOTH, BOTH, BOTH]);
  });

  test("is not fought, and nobody keeps the channel past the margin", async () => {
    const { agent, clock } = await ordered({ clockSkewSeconds }, { clockMarginSeconds: 600 });
    await clock.run(798, 803, 1402);
    const bit = watchBit(agent, first, SPORT);
    await clock.run(2000, 3000, 3998);
    expect(bit.end()).toEqual([true]);

    await clock.run(4003, 4602);

    expect(sees(agent)).toEqual(NEITHER);
    expect(await db().change.count({ where: { summary: { startsWith: "Mend" } } })).toBe(0);
  });
});

test("a new margin widens the entries that are there", async () => {
  const { agent, clock } = await ordered();

  await editOlt({ actor: ACTOR, name: "a", edit: { settings: { clockMarginSeconds: 60 } } });
  await clock.run(10);

  expect(agent.timedEntries.all()).toMatchObject([
    { start: new Date(clock.iso(1940)), stop: new Date(clock.iso(4060)) },
  ]);
});

test("the scheduler loads a run only at its edges, or when the margin that applies has changed", async () => {
  const { clock } = await ordered({}, { clockMarginSeconds: 60 });
  const isLoadedAt = async (seconds: number) =>
    (await loadRunsAtEdges(Date.parse(clock.iso(seconds)))).length > 0;

  expect([await isLoadedAt(1930), await isLoadedAt(1942)]).toEqual([false, true]);
  await clock.run(1942);
  expect([await isLoadedAt(4050), await isLoadedAt(4062)]).toEqual([false, true]);

  // Without timed tables no margin applies.
  await editOlt({ actor: ACTOR, name: "a", edit: { settings: { features: { timedEntitlements: false } } } });
  expect(await isLoadedAt(3000)).toBe(true);
  await clock.run(3000);
  expect(await isLoadedAt(3000)).toBe(false);
});

test("a bit lost in mid-event is mended whatever the drift setting", async () => {
  const { agent, clock } = await ordered();
  await clock.run(2002);
  for (const customer of [first, second]) agent.revoke(customer, 2048);

  await clock.run(2500);

  expect(sees(agent)).toEqual(BOTH);
});

describe("an OLT without timed tables", () => {
  test("is opened and closed by Lineup, which says that it must be running", async () => {
    const { agent, clock, event, order } = await ordered({ timedEntitlements: false });
    const { parts } = await preview({ action: "order", event, ...everyone });
    expect([order.status, parts[0].notes[0].text]).toEqual([
      "confirmed",
      expect.stringContaining("must be running"),
    ]);

    await clock.run(1998);
    expect(sees(agent)).toEqual(NEITHER);
    await clock.run(1999);
    expect(sees(agent)).toEqual(BOTH);
    await clock.run(4002);
    expect(sees(agent)).toEqual(NEITHER);
  });

  test("has the edges that were missed made up, also days later", async () => {
    const { agent, clock, event } = await ordered({ timedEntitlements: false });

    await clock.run(3000);
    expect(sees(agent)).toEqual(BOTH);
    await clock.run(500_000);

    expect(sees(agent)).toEqual(NEITHER);
    expect((await ordersOf(event)).map(({ closedAt }) => closedAt)).not.toContain(null);
  });
});

test("with Lineup down across both edges, it confirms the stop afterwards and removes its leftover links", async () => {
  const { agent, clock, event } = await ordered();
  clock.set(5000);
  expect(agent.timedLinks.all()).toHaveLength(2);

  await clock.run(5000);

  expect([sees(agent), agent.timedLinks.all()]).toEqual([NEITHER, []]);
  expect((await ordersOf(event))[0]).toMatchObject({ openedAt: null, closedAt: new Date(clock.iso(5000)) });
  expect((await oltRow()).watchAt).toBeNull();
});

test("entry ids wrap at 65535, and skip another manager's entry and leftover link, which stay as they are", async () => {
  const clock = useTestClock();
  const foreign = {
    entryId: 0,
    address: FILM,
    start: new Date(clock.iso(9000)),
    stop: new Date(clock.iso(9500)),
  };
  const { agent, place } = await startOlt({ channels, customers: people(2), timedEntries: [foreign] });
  await db().olt.updateMany({ data: { nextEntryId: 65_535 } });
  agent.timedLinks.put({ ...second, entryId: 1 });

  for (const times of [
    [100, 200],
    [300, 400],
  ]) {
    await change({ action: "order", event: await sell(clock, SPORT, times), customers: [place(first)] });
  }

  expect(agent.timedEntries.all().map(({ entryId }) => entryId)).toEqual([0, 2, 65_535]);
  await clock.run(350);
  expect(sees(agent)).toEqual([true, false]);
  await clock.run(403);
  expect([agent.timedEntries.all(), agent.timedLinks.all()]).toMatchObject([
    [foreign],
    [{ ...second, entryId: 1 }],
  ]);
});

test("a link that somebody removed shows as not armed at the next sync, and a check arms it again", async () => {
  const { agent, event, sync } = await ordered();
  agent.timedLinks.remove(agent.timedLinks.at(0));

  await sync();
  expect(await ordersOf(event)).toMatchObject([{ state: "failed" }, { state: "armed" }]);
  await change({ action: "check-event", event });

  expect([agent.timedLinks.all().length, (await ordersOf(event))[0].state]).toEqual([2, "armed"]);
});

test("a change of key that waits for an edge to pass holds up only the writes that depend on it", async () => {
  const { agent, clock, place } = await ordered({ clockSkewSeconds: -600 });
  await change({ action: "grant", channels: [FILM], customers: [place(first)] });
  await clock.run(1990);
  const rekey = await change({ action: "edit-channel", address: FILM, placements: [{ olt: "a", key: 9 }] });
  const grant = await change({ action: "grant", channels: [FILM], customers: [place(second)] });
  expect([rekey.status, grant.status]).toEqual(["running", "running"]);

  await clock.run(2002);
  expect([agent.keysOf(first), agent.keysOf(second)]).toEqual([[1, 2048], [2048]]);
  await clock.run(2100);

  expect([agent.keysOf(first), agent.keysOf(second)]).toEqual([
    [9, 2048],
    [9, 2048],
  ]);
  expect(await db().change.count({ where: { status: { not: "confirmed" } } })).toBe(0);
});
