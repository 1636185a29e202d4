import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { probeOlt } from "@/lib/olt/probe";
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS, type SnmpCredentials } from "@/lib/snmp/credentials";
import { TAG } from "@/lib/snmp/pdu";
import { textOf } from "@/lib/snmp/values";
import { startScriptedAgent, octets } from "./snmp/scripted-agent";
import { engineConfig, startSnmpd, V3, V3_CONFIG, withoutSnmpd, type Snmpd } from "./snmp/snmpd";
import { connect, failureOf, GET_UPTIME } from "./snmp/test-session";

const AUTH_NAMES = {
  md5: "MD5",
  sha1: "SHA",
  sha224: "SHA-224",
  sha256: "SHA-256",
  sha384: "SHA-384",
  sha512: "SHA-512",
};
const PRIV_NAMES = { des: "DES", aes128: "AES", aes256: "AES-256", aes256c: "AES-256-C" };
const SYS_LOCATION = "1.3.6.1.2.1.1.6.0";

const USERS = AUTH_PROTOCOLS.flatMap((authProtocol) =>
  [undefined, ...PRIV_PROTOCOLS].map((privProtocol) => ({
    version: "3" as const,
    user: `${authProtocol}-${privProtocol ?? "plain"}`,
    authProtocol,
    authPassword: "auth-secret",
    privProtocol,
    privPassword: privProtocol && "priv-secret",
  })),
);

async function ownSnmpd(config: string[]) {
  const snmpd = await startSnmpd(config);
  onTestFinished(snmpd.close);
  return snmpd;
}

describe.skipIf(withoutSnmpd)("SNMPv3 against Net-SNMP's snmpd", () => {
  let snmpd: Snmpd;

  beforeAll(async () => {
    snmpd = await startSnmpd([
      ...V3_CONFIG,
      "createUser open",
      "rwuser open noauth",
      ...USERS.flatMap(({ user, authProtocol, privProtocol }) => [
        `createUser ${user} ${AUTH_NAMES[authProtocol]} auth-secret ${privProtocol ? `${PRIV_NAMES[privProtocol]} priv-secret` : ""}`,
        `rwuser ${user} ${privProtocol ? "priv" : "auth"}`,
      ]),
    ]);
  });
  afterAll(() => snmpd.close());

  it.each<SnmpCredentials & { user: string }>([...USERS, { version: "3", user: "open" }])(
    "writes and reads as $user",
    async (credentials) => {
      const session = connect(snmpd, { credentials });
      const value = Buffer.from(`set by ${credentials.user}`);

      const written = await session.set([{ oid: SYS_LOCATION, type: TAG.octets, value }], "sysLocation");

      expect(written?.status).toBe("noError");
      expect(await probeOlt(session)).toMatchObject({ root: null, system: { location: String(value) } });
    },
  );

  it.each([
    [{ user: "nobody" }, /does not know the SNMPv3 user/],
    [{ authPassword: "wrong-secret" }, /authentication password/],
    [{ authProtocol: "md5" }, /authentication password and protocol/],
    [{ privPassword: "wrong-secret" }, /privacy password/],
    [{ user: "sha256-plain" }, /security level/],
    [{ privProtocol: undefined, privPassword: undefined }, /security level/],
    [{ context: "elsewhere" }, /context name/],
  ] as const)("says what to check for %o", async (wrong, advice) => {
    const session = connect(snmpd, { credentials: { ...V3, ...wrong }, timeoutMs: 400, retries: 1 });

    const error = await failureOf(probeOlt(session));

    expect(error).toMatchObject({ code: "wrong-credentials", unreachable: true });
    expect(error.message).toMatch(advice);
    expect(JSON.stringify([error.message, session.traffic(), session.tuning()])).not.toContain("secret");
  });

  it("reaches objects that exist only in a context", async () => {
    const behind = await startScriptedAgent({ [SYS_LOCATION]: octets("shelf 2") });
    const front = await ownSnmpd([
      "createUser lineup SHA-256 auth-secret AES priv-secret",
      "rwuser lineup priv .1 shelf2",
      `proxy -Cn shelf2 -v 2c -c public 127.0.0.1:${behind.port} .1.3`,
    ]);

    const session = connect(front, { credentials: { ...V3, context: "shelf2" } });
    const { varbinds } = await session.read({ operation: "get", oids: [SYS_LOCATION], what: "sysLocation" });

    expect(textOf(varbinds[0])).toBe("shelf 2");
  });

  it.each([
    ["a higher engineBoots", engineConfig(51)],
    ["engineBoots reset", engineConfig(1)],
    ["a new engine id", []],
  ])("goes on in the same session after a restart with %s", async (_, engine) => {
    const restarting = await ownSnmpd([...engineConfig(50), ...V3_CONFIG]);
    const session = connect(restarting, { credentials: V3, retries: 0 });
    await session.read(GET_UPTIME);

    await restarting.restart([...engine, ...V3_CONFIG]);
    const replies = await Promise.all([1, 2, 3].map(() => session.read(GET_UPTIME)));

    expect(replies.map(({ status }) => status)).toEqual(["noError", "noError", "noError"]);
  });

  it("keeps apart two devices that share an engine id", async () => {
    const twins = await Promise.all([50, 2].map((boots) => ownSnmpd([...engineConfig(boots), ...V3_CONFIG])));
    const sessions = twins.map((twin) => connect(twin, { credentials: V3 }));

    for (const session of [...sessions, ...sessions]) await session.read(GET_UPTIME);

    expect(sessions.map((session) => session.traffic().recent.map(({ outcome }) => outcome))).toEqual([
      ["ok", "ok"],
      ["ok", "ok"],
    ]);
  });
});
