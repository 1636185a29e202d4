import { createRequire } from "node:module";
import { expect, onTestFinished, test } from "vitest";
import { ROOTS } from "@/lib/mib/channel-change";
import { usmUserOf } from "@/lib/snmp/usm-user";
import { at, HOME, NEIGHBOUR, openSocket, startOlt, UPTIME } from "@/test/agent/client";
import { freeUdpPort, V3 } from "@/test/snmp/snmpd";

interface Received {
  type: number;
  varbinds: { oid: string; value: unknown }[];
}

const PDU_TYPE = { trapV1: 164, inform: 166, trap: 167 };
const CA_FAILED = `${ROOTS.published}.2.0.1`;
const COLD_START = "1.3.6.1.6.3.1.1.5.1";
const V2C = { version: "2c", community: "traps" } as const;
const DENIED = [
  { oid: at("rejectedOnuId", 0), value: 0 },
  { oid: at("rejectedCustomerPortId", 0), value: 101 },
];

/** The receiver of `net-snmp`, which shares no encoding with the agent's traps. */
async function startReceiver() {
  const address = { host: "127.0.0.1", port: await freeUdpPort() };
  const received: Received[] = [];
  const receiver = createRequire(import.meta.url)("net-snmp").createReceiver(
    { port: address.port, address: address.host },
    (_error: unknown, notification?: { pdu: Received }) => notification && received.push(notification.pdu),
  );
  receiver.getAuthorizer().addCommunity(V2C.community);
  receiver.getAuthorizer().addUser(usmUserOf(V3));
  onTestFinished(() => receiver.close());
  return { address, received };
}

test.each([
  ["a v2c trap", V2C, PDU_TYPE.trap],
  ["a v2c inform", { ...V2C, inform: true }, PDU_TYPE.inform],
  ["a v3 trap", { version: "3", user: V3 }, PDU_TYPE.trap],
  ["a v3 inform", { version: "3", user: V3, inform: true }, PDU_TYPE.inform],
] as const)("a denial is sent as %s", async (_case, how, type) => {
  const { address, received } = await startReceiver();
  const { agent, clock } = await startOlt({ trapTo: { ...address, ...how } });
  clock.now += 1230;
  agent.join(HOME, "239.1.0.1");
  const varbinds = [{ oid: UPTIME, value: 123 }, { value: CA_FAILED }, ...DENIED];
  await expect.poll(() => received).toMatchObject([{ type, varbinds }]);
});

test("a v1 trap splits the notification into enterprise and specific number", async () => {
  const { address, received } = await startReceiver();
  const { agent } = await startOlt({ trapTo: { ...address, ...V2C, version: "1" } });
  agent.join(HOME, "239.1.0.1");
  agent.restart();
  await expect
    .poll(() => received)
    .toMatchObject([
      {
        type: PDU_TYPE.trapV1,
        enterprise: `${ROOTS.published}.2`,
        generic: 6,
        specific: 1,
        agentAddr: "127.0.0.1",
        varbinds: DENIED,
      },
      { generic: 0 },
    ]);
});

test("an inform is repeated while nobody acknowledges it", async () => {
  const deaf = await openSocket();
  const datagrams: Buffer[] = [];
  deaf.on("message", (datagram) => datagrams.push(datagram));
  const { agent } = await startOlt({
    trapTo: { host: "127.0.0.1", port: deaf.address().port, ...V2C, inform: true },
  });
  agent.join(HOME, "239.1.0.1");
  await expect.poll(() => datagrams.length).toBeGreaterThan(1);
});

test("only a failure of conditional access is sent, and only while enabled", async () => {
  const { address, received } = await startReceiver();
  const { agent, client } = await startOlt({ trapTo: { ...address, ...V2C } });

  agent.join(HOME, "239.9.9.9");
  agent.setSwitches({ caFailedTrap: false });
  agent.join(HOME, "239.1.0.1");
  agent.setSwitches({ caFailedTrap: true });
  await client.set([at("caFailedNotificationStatus", 0), 2]);
  agent.join(NEIGHBOUR, "239.1.0.1");
  agent.restart();

  await expect.poll(() => received.map(({ varbinds }) => varbinds[1]?.value)).toEqual([COLD_START]);
  expect(await client.read(at("rejectedCustomerPortId", 0))).toEqual([102]);
});
