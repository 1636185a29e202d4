import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { oidOf, ROOTS, SCALARS } from "@/lib/mib/channel-change";
import type { SnmpCredentials } from "@/lib/snmp/credentials";
import { encodeV3Message } from "@/lib/snmp/listener/message";
import { LEVEL, levelOf, type Engine, type UsmUser } from "@/lib/snmp/listener/usm";
import { runTool, withoutTools } from "@/test/agent/net-snmp-tools";
import { denialPdu, DENIAL_OID, openSender, trapPdu, v2c } from "@/test/traps";
import { ownEngine } from "./engine-clocks";
import { openReceiver, type Settle } from "./open-receiver";
import { plainAddress, Senders, type Sender } from "./senders";
import { showValue } from "./trap-values";

const ENGINE_ID = Buffer.from("80000000050102030405060708", "hex");
const USER = {
  user: "ana",
  authProtocol: "sha256",
  authPassword: "auth-secret",
  privProtocol: "aes128",
  privPassword: "priv-secret",
} as const;
const V3: SnmpCredentials = { version: "3", ...USER };
const V2C: SnmpCredentials = { version: "2c", readCommunity: "public" };
const V3_FLAGS = "-v3 -u ana -l authPriv -a SHA-256 -A auth-secret -x AES -X priv-secret";
const PDU = denialPdu({ onu: 7, port: 9 });

function sender(id: number, credentials: SnmpCredentials, address = "127.0.0.1"): Sender {
  return { id, credentials, addresses: [address], life: 0 };
}

function v3(engine: Partial<Engine>, user: UsmUser = USER, pdu = PDU) {
  const whole = { id: Buffer.from("8000000005aabbccdd", "hex"), boots: 5, time: 1000, ...engine };
  return encodeV3Message({ id: 1, level: levelOf(user), user, engine: whole, context: "" }, pdu);
}

/** `outcomes` has, for each datagram, the id of its sender or why it was refused. */
async function listen(known: Sender[], { relays = [] as string[], hold = false } = {}) {
  const outcomes: (number | string)[] = [];
  const heard: { oid: string; values: string[] }[] = [];
  const held: Settle[] = [];
  const receiver = await openReceiver({
    host: "127.0.0.1",
    port: 0,
    engineId: ENGINE_ID,
    senders: () => new Senders(known, relays),
    onRefusal: ({ reason, source }) => outcomes.push(source === "127.0.0.1" ? reason : `${reason} ${source}`),
    onNotification({ id }, { oid, varbinds }, settle) {
      outcomes.push(id);
      heard.push({ oid, values: varbinds.map(showValue) });
      if (settle && hold) held.push(settle);
      else settle?.(true);
    },
  });
  onTestFinished(receiver.close);
  return { outcomes, heard, held, to: `127.0.0.1:${receiver.port}`, ...(await openSender(receiver.port)) };
}

describe.skipIf(withoutTools)("from Net-SNMP", () => {
  const senders = [
    "snmptrap -v1 -c public",
    "snmptrap -v2c -c public",
    "snmpinform -v2c -c public",
    `snmptrap -e 0x8000000005aabbccdd ${V3_FLAGS}`,
    `snmpinform ${V3_FLAGS}`,
  ];
  test.each(senders)("%s, under both roots", async (command) => {
    const { to, heard } = await listen([sender(1, V2C), sender(2, V3)]);
    for (const root of ["published", "draft"] as const) {
      const trap = command.includes("-v1") ? `${ROOTS[root]}.2 0.0.0.0 6 1 5` : `5 ${ROOTS[root]}.2.0.1`;
      const values = `${oidOf(root, SCALARS.rejectedOnuId, "0")} i 7 ${oidOf(root, SCALARS.rejectedCustomerPortId, "0")} i 9`;
      expect(await runTool(`${command} ${to} ${trap} ${values}`)).toMatchObject({ ok: true });
    }
    await expect
      .poll(() => heard)
      .toEqual(Object.values(ROOTS).map((root) => ({ oid: `${root}.2.0.1`, values: ["7", "9"] })));
  });

  test("an inform to a configured engine ID finds the clock by itself", async () => {
    const { to, outcomes } = await listen([sender(1, V3)]);
    const command = `snmpinform -e 0x${ENGINE_ID.toString("hex")} -r 1 ${V3_FLAGS} ${to} 5 ${DENIAL_OID}`;
    expect(await runTool(command)).toMatchObject({ ok: true });
    expect(outcomes).toEqual([1]);
  });

  test("a v1 trap's agent-addr counts only from a relay, and not when it is 0.0.0.0", async () => {
    const known = [sender(1, V2C), sender(2, V2C, "127.0.0.9")];
    const [direct, relayed] = [await listen(known), await listen(known, { relays: ["127.0.0.1"] })];
    for (const { to } of [direct, relayed]) {
      for (const address of ["127.0.0.9", "0.0.0.0"])
        await runTool(`snmptrap -v1 -c public ${to} 1.3.6.1.4.1.9 ${address} 2 0 5`);
    }
    await expect
      .poll(() => [direct.outcomes, relayed.outcomes])
      .toEqual([
        [1, 1],
        [2, 1],
      ]);
    expect(direct.heard[0].oid).toBe("1.3.6.1.6.3.1.1.5.3");
  });
});

test("a trap belongs to the one sender with its address and credentials", async () => {
  const own = { ...V2C, trapCommunity: "own" };
  const far = { ...V2C, trapCommunity: "far" };
  const { send, outcomes } = await listen([
    sender(1, V2C),
    sender(2, V2C),
    sender(3, own),
    sender(4, far, "127.0.0.9"),
  ]);
  await send(v2c(PDU, "own"), v2c(PDU), v2c(PDU, "far"), Buffer.from("hello"));
  await expect.poll(() => outcomes).toEqual([3, "ambiguous", "wrong-credentials", "malformed"]);

  const stranger = await listen([sender(1, V2C, "127.0.0.9")]);
  await stranger.send(v2c(PDU));
  await expect.poll(() => stranger.outcomes).toEqual(["unknown-source"]);
});

test("snmpTrapAddress is believed from a relay, also inside an encrypted trap, and its community is not kept", async () => {
  const known = [sender(1, V2C, "127.0.0.8"), sender(2, V3, "127.0.0.7"), sender(3, V3, "127.0.0.8")];
  const { send, outcomes, heard } = await listen(known, { relays: ["127.0.0.1"] });
  const from = (value: string) =>
    trapPdu(DENIAL_OID, {
      "1.3.6.1.6.3.18.1.3.0": { type: "ipAddress", value },
      "1.3.6.1.6.3.18.1.4.0": { type: "octets", value: Buffer.from("public") },
    });
  await send(v2c(from("127.0.0.8")), v3({}, USER, from("127.0.0.8")), v2c(from("127.0.0.6")));
  await expect.poll(() => outcomes).toEqual([1, 3, "unknown-source 127.0.0.6"]);
  expect(heard[0].values).toEqual([]);
});

test("SNMPv3 needs the user's name, level and keys", async () => {
  const { send, outcomes } = await listen([sender(1, V3)]);
  const users: UsmUser[] = [
    { user: "" },
    { user: "ana" },
    { ...USER, privProtocol: undefined },
    { ...USER, authPassword: "not-the-secret" },
    { ...USER, privPassword: "not-the-secret" },
  ];
  await send(...users.map((user) => v3({}, user)), v3({}));
  await expect.poll(() => outcomes).toEqual([...users.map(() => "wrong-credentials"), 1]);
});

test("a replayed or old SNMPv3 trap is refused, and a clock may go back only after a known restart", async () => {
  const other = { ...USER, user: "ben" };
  const known = [sender(1, V3), sender(2, { version: "3", ...other })];
  const { send, outcomes } = await listen(known);
  const first = v3({});
  await send(first, first, v3({ time: 990 }), v3({ time: 800 }), v3({ boots: 1 }), v3({ boots: 1 }, other));
  await expect.poll(() => outcomes).toEqual([1, "replayed", 1, "untimely", "untimely", 2]);
  known[0].life = 1;
  await send(v3({ boots: 1 }));
  await expect.poll(() => outcomes[6]).toBe(1);
});

test("an SNMPv3 inform outside the time window gets a report and is not delivered", async () => {
  const { send, outcomes, replies } = await listen([sender(1, V3)]);
  const engine = ownEngine(ENGINE_ID);
  await send(v3({ ...engine, time: engine.time - 200 }, USER, trapPdu(DENIAL_OID, {}, { inform: true })));
  await expect.poll(() => replies).toHaveLength(1);
  expect(replies[0].includes(Buffer.of(4, 1, LEVEL.auth))).toBe(true);
  expect(outcomes).toEqual([]);
});

test("an inform is acknowledged once stored, whatever its values, and its repeats are delivered once", async () => {
  const { send, outcomes, held, replies, heard } = await listen([sender(1, V2C)], { hold: true });
  const odd = { type: "raw", tag: 0x40, value: Buffer.of(1, 2) } as const;
  const inform = v2c(trapPdu("1.3.6.1.4.1.9.0.1", { "1.3.6.1.4.1.9.1": odd }, { inform: true }));
  await send(inform, inform, v2c(PDU, "marker"));
  await expect.poll(() => outcomes).toEqual([1, "wrong-credentials"]);
  held[0](false);
  await send(inform);
  await expect.poll(() => held).toHaveLength(2);
  expect(replies).toEqual([]);

  held[1](true);
  await send(inform);
  await expect.poll(() => replies).toHaveLength(2);
  expect(replies[0]).toEqual(Buffer.from(inform).fill(0xa2, inform.indexOf(0xa6), inform.indexOf(0xa6) + 1));
  expect(heard.map(({ values }) => values)).toEqual([["01 02"], ["01 02"]]);
});

test("a damaged trap is delivered or refused, and the next one still arrives", async () => {
  const { send, outcomes } = await listen([sender(1, V2C)]);
  const whole = v2c(PDU);
  const damage = fc.sample(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { seed: 1, numRuns: 300 });
  await send(...damage.map(([at, value]) => Buffer.from(whole).fill(value, at, at + 1)), whole);
  await expect.poll(() => outcomes).toHaveLength(301);
  expect(outcomes).toContain("malformed");
  expect(outcomes.at(-1)).toBe(1);
});

test("addresses match however they are spelled", () => {
  const senders = new Senders([sender(1, V2C, "2001:DB8:0:0::1"), sender(2, V2C)], []);
  expect(
    ["2001:db8::1", "::ffff:127.0.0.1"].map((address) => senders.at(plainAddress(address))[0].id),
  ).toEqual([1, 2]);
});
