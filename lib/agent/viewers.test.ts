import { expect, test } from "vitest";
import { at, HOME, NEIGHBOUR, startOlt, type Assignment } from "@/test/agent/client";

const [PREMIUM, OTHER_PREMIUM, FREE] = ["239.1.0.1", "239.1.0.2", "239.1.0.3"];
const ADMIN = { customer: at("customerAdminStatus", "0.101"), channel: at("channelAdminStatus", PREMIUM) };

async function startWatching() {
  const olt = await startOlt({
    customers: [
      { ...HOME, keys: [1] },
      { ...NEIGHBOUR, keys: [1] },
    ],
  });
  expect(olt.agent.join(HOME, PREMIUM)).toEqual({ allowed: true, because: "entitled" });
  return olt;
}

test("a viewer gets free channels and those they hold", async () => {
  const { agent } = await startWatching();
  const reasons = [FREE, OTHER_PREMIUM, "239.9.9.9"].map((address) => agent.join(HOME, address).because);
  expect(reasons).toEqual(["free", "not-entitled", "unknown-channel"]);
  expect(agent.join({ onu: 0, port: 999 }, FREE).because).toBe("unknown-customer");
  expect(agent.watching(HOME)).toEqual([PREMIUM, FREE]);
});

test("without conditional access every channel is free", async () => {
  const { agent } = await startOlt({ switches: { conditionalAccess: false } });
  expect(agent.join(HOME, PREMIUM)).toEqual({ allowed: true, because: "free" });
});

test.each([
  ["maxMulticastStreams", 1, 2, "too-many-streams"],
  ["maxMulticastTraffic", 7990, 8000, "not-enough-bandwidth"],
] as const)("%s limits new streams", async (column, tooLow, enough, because) => {
  const { agent, client } = await startWatching();
  await client.set([at(column, "0.101"), tooLow]);
  expect(agent.join(HOME, FREE)).toEqual({ allowed: false, because });
  expect(agent.join(HOME, PREMIUM).allowed).toBe(true);
  await client.set([at(column, "0.101"), enough]);
  expect(agent.join(HOME, FREE).allowed).toBe(true);
});

test.each<[string, Assignment]>([
  ["customer-locked", [ADMIN.customer, 1]],
  ["channel-locked", [ADMIN.channel, 1]],
  ["not-entitled", [at("revokeEntitlement", "0.101"), PREMIUM]],
  ["unknown-channel", [at("channelRowStatus", PREMIUM), 6]],
])("%s cuts a viewer off at once", async (because, assignment) => {
  const { agent, client } = await startWatching();
  await client.set(assignment);
  expect(agent.watching(HOME)).toEqual([]);
  expect(agent.join(HOME, PREMIUM)).toEqual({ allowed: false, because });
});

test.each([
  ["customer", at("customerRowStatus", "0.101"), HOME, FREE],
  ["channel", at("channelRowStatus", PREMIUM), NEIGHBOUR, PREMIUM],
] as const)("a %s that is shutting down drains, then locks", async (kind, rowStatus, newcomer, address) => {
  const { agent, client } = await startWatching();
  await client.set([ADMIN[kind], 3]);
  expect(agent.join(newcomer, address).because).toBe(`${kind}-shutting-down`);
  expect(agent.watching(HOME)).toEqual([PREMIUM]);
  expect(await client.read(ADMIN[kind], rowStatus)).toEqual([3, 1]);

  agent.leave(HOME);
  expect(await client.read(ADMIN[kind], rowStatus)).toEqual([1, 2]);
});

test("simulated viewers tune in, are sometimes denied, and keep to what they hold", async () => {
  const { agent, client } = await startOlt({
    customers: 50,
    channels: 20,
    switches: { zapsPerMinute: 60_000 },
  });
  await expect
    .poll(async () => Number(await client.read(at("rejectedCustomerPortId", 0))))
    .toBeGreaterThan(100);

  const streams = agent.customers
    .all()
    .flatMap((home) => agent.watching(home).map((address) => ({ home, ...agent.channels.get(address) })));
  expect(streams.length).toBeGreaterThan(0);
  expect(streams.filter(({ home, key }) => key !== 0 && !home.keys.has(key))).toEqual([]);
});
