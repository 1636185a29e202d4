import { once } from "node:events";
import fc from "fast-check";
import { createV3Session, type Session, type User } from "net-snmp";
import { describe, expect, onTestFinished, test } from "vitest";
import { usmUserOf } from "@/lib/snmp/usm-user";
import { at, connectTo, HOME, openSocket, startOlt } from "@/test/agent/client";
import { decode, readInteger } from "@/test/snmp/ber";
import { V3 } from "@/test/snmp/snmpd";
import { Gate } from "./gate";

const GRANT = { oid: at("grantEntitlement", "0.101"), type: 0x40, value: "239.1.0.1" };

function openV3(port: number, user: User = usmUserOf(V3)) {
  const session = createV3Session("127.0.0.1", user, { port, retries: 0, timeout: 20_000 });
  onTestFinished(() => session.close());
  return session;
}

const grant = (session: Session) => new Promise<Error | null>((resolve) => session.set([GRANT], resolve));

/** Makes a real grant through a relay, and gives the datagram that carried it. */
async function recordGrant(agentPort: number) {
  const relay = await openSocket();
  let recorded = Buffer.alloc(0);
  let managerPort = 0;
  relay.on("message", (datagram, { port }) => {
    if (port !== agentPort) [recorded, managerPort] = [datagram, port];
    relay.send(datagram, port === agentPort ? managerPort : agentPort, "127.0.0.1");
  });
  expect(await grant(openV3(relay.address().port))).toBeNull();
  return recorded;
}

async function replay(datagram: Buffer, port: number) {
  const socket = await openSocket();
  socket.send(datagram, port, "127.0.0.1");
  const [reply] = (await once(socket, "message")) as [Buffer];
  const [, header, security] = decode(decode(reply)[0]?.body);
  return {
    flags: decode(header?.body)[2]?.body[0],
    boots: readInteger(decode(decode(security?.body)[0]?.body)[1]),
  };
}

describe("communities", () => {
  test("the read community reads, and cannot write", async () => {
    const { agent } = await startOlt();
    const reader = await connectTo(agent, { community: "public" });
    expect(await reader.read(at("vci", "239.1.0.1"))).toEqual([32]);
    expect(await reader.set([GRANT.oid, GRANT.value])).toBe("noAccess 1");
    expect(agent.keysOf(HOME)).toEqual([]);
  });

  test("an unknown community is not heard", async () => {
    const { agent, client } = await startOlt();
    const stranger = await connectTo(agent, { community: "guess" });
    client.sendBytes(stranger.build("set", [[GRANT.oid, GRANT.value]]));
    await client.get(GRANT.oid);
    expect(agent.requests.map(({ type }) => type)).toEqual(["get"]);
    expect(client.replies).toHaveLength(1);
  });
});

describe("SNMPv3", () => {
  test("a user with an empty name cannot write", async () => {
    const { agent } = await startOlt({ users: [V3] });
    expect((await grant(openV3(agent.port, { name: "", level: 1 })))?.message).toMatch(/Unknown User Name/);
    expect(agent.keysOf(HOME)).toEqual([]);
  });

  test("a message counts for 150 seconds, and then gets a signed report", async () => {
    const { agent, clock } = await startOlt({ users: [V3] });
    const datagram = await recordGrant(agent.port);

    agent.setKeys(HOME, []);
    clock.now += 150_000;
    expect(await replay(datagram, agent.port)).toEqual({ flags: 3, boots: 1 });
    expect(agent.keysOf(HOME)).toEqual([1]);

    agent.setKeys(HOME, []);
    clock.now += 1000;
    expect(await replay(datagram, agent.port)).toEqual({ flags: 1, boots: 1 });
    expect(agent.keysOf(HOME)).toEqual([]);
  });

  test("a message from before a restart is stale, whether engineBoots rises or resets", async () => {
    const { agent } = await startOlt({ users: [V3] });
    agent.restart();
    const datagram = await recordGrant(agent.port);
    agent.setKeys(HOME, []);

    agent.restart();
    expect(await replay(datagram, agent.port)).toEqual({ flags: 1, boots: 3 });
    agent.setSwitches({ resetEngineBoots: true });
    agent.restart();
    expect(await replay(datagram, agent.port)).toEqual({ flags: 1, boots: 1 });
    expect(agent.keysOf(HOME)).toEqual([]);
  });

  test("a message is for one engine, unless two share an ID", async () => {
    const switches = { engineId: "800048240501" };
    const [first, other] = [await startOlt({ users: [V3], switches }), await startOlt({ users: [V3] })];
    const datagram = await recordGrant(first.agent.port);

    expect((await replay(datagram, other.agent.port)).flags).toBe(0);
    expect(other.agent.keysOf(HOME)).toEqual([]);
    other.agent.setSwitches(switches);
    await replay(datagram, other.agent.port);
    expect(other.agent.keysOf(HOME)).toEqual([1]);
  });
});

test("no damaged datagram throws, and none passes as an authentic one", async () => {
  const engineId = "800048240501";
  const { agent, client } = await startOlt({ users: [V3], switches: { engineId } });
  const signed = await recordGrant(agent.port);
  const plain = client.build("set", [[GRANT.oid, GRANT.value]]);
  const gate = new Gate({
    readCommunity: null,
    writeCommunity: "private",
    users: [V3],
    engine: () => ({ id: Buffer.from(engineId, "hex"), boots: 1, time: 0 }),
    hasContext: () => true,
  });
  expect(gate.admit(signed)).toHaveProperty("request.access", "write");

  const damaged = (datagram: Buffer) =>
    fc
      .tuple(fc.nat(datagram.length - 1), fc.integer({ min: 1, max: 255 }), fc.boolean())
      .map(([offset, mask, cut]) =>
        cut
          ? datagram.subarray(0, offset)
          : Buffer.from(datagram.map((byte, i) => (i === offset ? byte ^ mask : byte))),
      );
  fc.assert(
    fc.property(damaged(signed), damaged(plain), (v3, v2c) => {
      expect(gate.admit(v3) ?? {}).not.toHaveProperty("request");
      expect(() => gate.admit(v2c)).not.toThrow();
    }),
    { seed: 1, numRuns: 1500 },
  );
});
