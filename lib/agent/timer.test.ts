import { describe, expect, test } from "vitest";
import { encodeTime, TIME_FORMATS } from "@/lib/mib/time";
import { at, HOME, NEIGHBOUR, startOlt, type Assignment } from "@/test/agent/client";
import type { Switches } from "./switches";

const MINUTE = 60_000;

/** Times are in minutes from the start of the test. */
async function startWithTimers(switches: Partial<Switches> = {}) {
  const { agent, client, clock } = await startOlt({ switches });
  const zero = clock.now;
  const time = (minute: number) => encodeTime(new Date(zero + minute * MINUTE), agent.switches.timeFormat);
  const entry = (id: number, start: number, stop: number, address = "239.1.0.1"): Assignment[] => [
    [at("timedEntitlementChannelId", id), address],
    [at("startTime", id), time(start)],
    [at("stopTime", id), time(stop)],
    [at("entitlementRowStatus", id), 4],
  ];
  const keysAt = (minute: number) => {
    clock.now = zero + minute * MINUTE;
    return agent.keysOf(HOME);
  };
  return { agent, client, time, entry, keysAt };
}

const link = (id: number, status = 4): Assignment => [
  at("custTimedEntitlementRowStatus", `0.101.${id}`),
  status,
];

test.each(TIME_FORMATS)("an entry in %s opens, closes and vanishes", async (timeFormat) => {
  const { agent, client, time, entry, keysAt } = await startWithTimers({ timeFormat });
  expect(await client.set(link(0), ...entry(0, 10, 20))).toBe("noError");
  expect(await client.read(at("startTime", 0))).toEqual([Buffer.from(time(10))]);

  expect([9.99, 10, 20].map(keysAt)).toEqual([[], [1], [1]]);
  expect(agent.keysOf(NEIGHBOUR)).toEqual([]);
  expect(keysAt(20.01)).toEqual([]);
  expect(await client.walk(at("entitlementRowStatus"))).toEqual([]);
});

test("the stop clears the bit, whatever else had set it", async () => {
  const { agent, client, entry, keysAt } = await startWithTimers();
  agent.grant(HOME, 1, 2048);
  await client.set(...entry(1, 10, 20), ...entry(2, 15, 30), link(1), link(2));
  // One leap over three edges must end as a slow run would.
  expect(keysAt(25)).toEqual([2048]);
});

test("the OLT goes by its own clock", async () => {
  const { client, entry, keysAt } = await startWithTimers({ clockSkewSeconds: -120 });
  await client.set(...entry(1, 10, 20), link(1));
  expect([11, 12, 22, 23].map(keysAt)).toEqual([[], [1], [1], []]);
});

test("an entry or a link that is not in service does nothing", async () => {
  const { client, entry, keysAt } = await startWithTimers();
  await client.set(...entry(1, 10, 20), link(1, 5), ...entry(2, 10, 20, "239.1.0.2"), link(2));
  await client.set([at("entitlementRowStatus", 2), 2]);
  expect(keysAt(15)).toEqual([]);
  await client.set(link(1, 1), [at("entitlementRowStatus", 2), 1]);
  expect(keysAt(15)).toEqual([1, 2048]);
});

describe("in mid-window", () => {
  test.each([
    [true, [1]],
    [false, []],
  ])("with linkMovesBit %s, a new link gives %j", async (linkMovesBit, keys) => {
    const { client, entry, keysAt } = await startWithTimers({ linkMovesBit });
    await client.set(...entry(1, -5, 20));
    await client.set(link(1));
    expect(keysAt(0)).toEqual(keys);
  });

  test.each([
    [true, []],
    [false, [1]],
  ])("with unlinkMovesBit %s, a removed link or entry leaves %j", async (unlinkMovesBit, keys) => {
    for (const removal of [link(1, 6), [at("entitlementRowStatus", 1), 6] satisfies Assignment]) {
      const { client, entry, keysAt } = await startWithTimers({ unlinkMovesBit });
      await client.set(...entry(1, -5, 20), link(1));
      await client.set(removal);
      expect([0, 30].map(keysAt)).toEqual([keys, keys]);
    }
  });

  test("the bit follows an edit of the window, the channel or its key", async () => {
    const { client, time, entry, keysAt } = await startWithTimers();
    await client.set(...entry(1, -5, 20), link(1));
    await client.set([at("stopTime", 1), time(40)]);
    expect(keysAt(30)).toEqual([1]);
    await client.set([at("timedEntitlementChannelId", 1), "239.1.0.2"]);
    expect(keysAt(30)).toEqual([2048]);
    await client.set([at("entitlementIndex", "239.1.0.2"), 7]);
    expect(keysAt(30)).toEqual([7]);
    await client.set([at("startTime", 1), time(35)]);
    expect([30, 35].map(keysAt)).toEqual([[], [7]]);
  });

  test("an OLT may want an entry out of service before it is edited", async () => {
    const { client, time, entry } = await startWithTimers({ editActiveEntries: false });
    await client.set(...entry(1, -5, 20));
    expect(await client.set([at("stopTime", 1), time(40)])).toBe("inconsistentValue 1");
    await client.set([at("entitlementRowStatus", 1), 2]);
    expect(await client.set([at("stopTime", 1), time(40)])).toBe("noError");
  });
});

test.each([
  [true, ["0.101.1"]],
  [false, []],
])("with keepExpiredLinks %s, the links left are %j", async (keepExpiredLinks, links) => {
  const { client, entry, keysAt } = await startWithTimers({ keepExpiredLinks });
  await client.set(...entry(1, 10, 20), link(1));
  keysAt(21);
  expect(await client.walk(at("custTimedEntitlementRowStatus"))).toEqual(links);
});

test("a customer's links go with the customer", async () => {
  const { agent, client, entry } = await startWithTimers();
  await client.set(...entry(1, 10, 20), link(1), [at("custTimedEntitlementRowStatus", "0.102.1"), 4]);
  await client.set([at("customerRowStatus", "0.101"), 6]);
  expect(agent.timedLinks.all()).toMatchObject([NEIGHBOUR]);
});

test("what makes no sense is refused", async () => {
  const { client, entry } = await startWithTimers();
  expect(await client.set(...entry(1, 20, 10))).toBe("inconsistentValue 3");
  expect(await client.set(...entry(1, 10, 20, "239.9.9.9"))).toBe("inconsistentValue 1");
  expect(await client.set(...entry(1, 10, 20), [at("timedEntitlementId", 1), 2])).toBe("inconsistentValue 5");
  expect(await client.set(...entry(1, 10, 20), [at("stopTime", 1), Buffer.from("20300601123000Z")])).toBe(
    "wrongValue 5",
  );
  expect(await client.set(link(1))).toBe("inconsistentName 1");
});
