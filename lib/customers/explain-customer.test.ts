import { expect, test, vi } from "vitest";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { change, record, startOlt } from "@/test/fleet";
import { sell, useTestClock } from "@/test/ppv";
import { explainCustomer } from "./explain-customer";
import { getCustomer } from "./get-customer";

useDatabase();

const [FREE, SPORTS, SPORTS_HD, FILMS, FIGHT] = [
  "239.0.0.1",
  "239.0.0.2",
  "239.0.0.3",
  "239.0.0.4",
  "239.0.0.5",
];
const CHANNELS = [
  { address: FREE, key: 0 },
  { address: SPORTS, key: 1 },
  { address: SPORTS_HD, key: 1 },
  { address: FILMS, key: 2048 },
  { address: FIGHT, key: 7 },
];
const ANA = { onu: 0, port: 101 };
const PLACE = { olt: "a", ...ANA };
const HOUR = 3_600_000;

const startWith = (keys: number[]) => startOlt({ channels: CHANNELS, customers: [{ ...ANA, keys }] });

async function verdicts() {
  const { channels } = await explainCustomer(PLACE);
  return Object.fromEntries(channels.map(({ address, verdict }) => [address, verdict]));
}

test("says why each channel may be watched", async () => {
  await startWith([]);
  const films = await db().channel.findUniqueOrThrow({ where: { address: FILMS } });
  await db().channel.update({ where: { address: SPORTS }, data: { name: "Sports 1" } });
  await db().package.create({ data: { name: "Cinema", channelIds: [films.id] } });
  await change({ action: "grant", channels: [SPORTS], packages: ["Cinema"], customers: [PLACE] });

  const customer = await explainCustomer(PLACE);
  expect(customer.channels.map(({ address, reasons, verdict }) => [address, reasons, verdict])).toEqual([
    [FREE, [{ kind: "free" }], "watchable"],
    [SPORTS, [{ kind: "direct" }], "watchable"],
    [SPORTS_HD, [{ kind: "shared-key", channels: ["Sports 1"] }], "watchable"],
    [FILMS, [{ kind: "package", name: "Cinema" }], "watchable"],
    [FIGHT, [], "not-sold"],
  ]);
  const premium = [SPORTS, SPORTS_HD, FILMS];
  expect(customer).toMatchObject({ wanted: premium, observed: premium, packages: ["Cinema"] });
});

test("tells drift from a change that is still on its way", async () => {
  const { agent, sync } = await startWith([1]);
  agent.setKeys(ANA, [7]);
  await sync();
  await record({ action: "grant", channels: [FILMS], customers: [PLACE] });

  expect(await verdicts()).toMatchObject({ [SPORTS]: "missing", [FIGHT]: "extra", [FILMS]: "granting" });
});

test("observed goes by the key that the OLT has for a channel", async () => {
  const { agent, sync } = await startWith([2048]);
  agent.channels.update(FILMS, { key: 9 });
  agent.channels.update(FIGHT, { key: 2048 });
  await sync();

  expect(await getCustomer(PLACE)).toMatchObject({ wanted: [FILMS], observed: [FIGHT] });
  expect(await verdicts()).toMatchObject({ [FILMS]: "missing", [FIGHT]: "extra" });
});

test("a lock keeps a customer from what they bought", async () => {
  const { agent, sync } = await startWith([1, 2048]);
  agent.channels.update(FILMS, { adminState: "locked" });
  await sync();
  expect(await verdicts()).toMatchObject({ [SPORTS]: "watchable", [FILMS]: "channel-locked" });

  agent.customers.update(ANA, { adminState: "locked" });
  await sync();
  expect(await verdicts()).toMatchObject({
    [FREE]: "customer-locked",
    [SPORTS]: "customer-locked",
    [FIGHT]: "not-sold",
  });
});

test("another manager's timed entry is not what was sold, and its end is not taken for drift", async ({
  onTestFinished,
}) => {
  const now = Date.now();
  await startOlt({
    channels: CHANNELS,
    customers: [{ ...ANA, keys: [] }],
    timedEntries: [{ entryId: 1, address: FIGHT, start: new Date(now - HOUR), stop: new Date(now + HOUR) }],
    timedLinks: [{ ...ANA, entryId: 1 }],
  });
  const running = await explainCustomer(PLACE);
  expect(running).toMatchObject({ wanted: [], observed: [FIGHT], timedEntries: [{ running: true }] });
  expect(running.channels.at(-1)).toMatchObject({
    reasons: [],
    otherEntry: { stop: expect.any(Date) },
    verdict: "other-manager",
  });

  vi.setSystemTime(now + 2 * HOUR);
  onTestFinished(() => void vi.useRealTimers());
  expect(await getCustomer(PLACE)).toMatchObject({ wanted: [], observed: [FIGHT] });
  expect(await verdicts()).toMatchObject({ [FIGHT]: "unread" });
});

test.each([true, false])(
  "a running order is explained by its title (timed tables: %s)",
  async (timedEntitlements) => {
    const clock = useTestClock();
    await startOlt({
      channels: CHANNELS,
      customers: [{ ...ANA, keys: [] }],
      switches: { timedEntitlements },
    });
    const event = await sell(clock, SPORTS, [100, 200]);
    await change({ action: "order", event, customers: [PLACE] });
    expect(await verdicts()).toMatchObject({ [SPORTS]: "not-sold" });
    clock.set(101);
    expect(await verdicts()).toMatchObject({ [SPORTS]: "unread" });

    await clock.run(102);
    const { channels, keys, timedEntries } = await explainCustomer(PLACE);
    const ordered = {
      reasons: [{ kind: "order", event, title: "The match" }],
      otherEntry: null,
      verdict: "watchable",
    };
    expect(channels.filter(({ key }) => key === 1)).toMatchObject([ordered, ordered]);
    expect(keys[0]).toMatchObject({ key: 1, wanted: true, observed: true });
    expect(keys[0].channels[0]).toContain("The match");
    expect(timedEntries).toEqual([]);

    clock.set(201);
    expect(await verdicts()).toMatchObject({ [SPORTS]: "margin" });
    await clock.run(202);
    expect(await verdicts()).toMatchObject({ [SPORTS]: "not-sold" });
  },
);

test("shows bits that no channel uses", async () => {
  const { agent, sync } = await startWith([4095]);
  agent.grant(ANA, 300);
  await sync();

  const { keys } = await explainCustomer(PLACE);
  expect(keys.filter(({ channels }) => channels.length === 0)).toMatchObject([
    { key: 300, wanted: false, observed: true },
    { key: 4095, wanted: true, observed: true },
  ]);
});

test("answers for a row that only one side has, and for no other", async () => {
  const { agent, sync } = await startWith([2048]);
  agent.customers.put({ onu: 0, port: 102, keys: [7] });
  agent.customers.put({ onu: 0, port: 103, keys: [] });
  agent.customers.remove(ANA);
  await sync();

  expect(await getCustomer({ ...PLACE, port: 102 })).toMatchObject({
    known: false,
    wanted: [],
    observed: [FIGHT],
    drift: ["unknownRow"],
  });
  expect(await getCustomer(PLACE)).toMatchObject({
    known: true,
    wanted: [FILMS],
    observed: [],
    drift: ["missingRow"],
  });
  await expect(getCustomer({ ...PLACE, port: 104 })).rejects.toMatchObject({ code: "not-found" });
});
