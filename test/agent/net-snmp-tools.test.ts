import { describe, expect, test } from "vitest";
import { ROOTS } from "@/lib/mib/channel-change";
import { AUTH_PROTOCOLS } from "@/lib/snmp/credentials";
import { at, HOME, startOlt, UPTIME } from "./client";
import { runTool, withoutTools } from "./net-snmp-tools";

const USER = {
  user: "noc",
  authProtocol: "sha256",
  authPassword: "auth-secret",
  privProtocol: "aes128",
  privPassword: "priv-secret",
} as const;
const V3 = "-v3 -u noc -l authPriv -a SHA-256 -A auth-secret -x AES -X priv-secret";
const VERSIONS = { v1: "-v1 -c private", v2c: "-v2c -c private", v3: V3 };
const AUTH_NAMES = {
  md5: "MD5",
  sha1: "SHA",
  sha224: "SHA-224",
  sha256: "SHA-256",
  sha384: "SHA-384",
  sha512: "SHA-512",
};
const PRIV_NAMES = { des: "DES", aes128: "AES", aes256: "AES-256", aes256c: "AES-256-C" };

const cellsOf = (output: string) => output.split("\n").filter((line) => /^\.[\d.]+ = (?!No more)/.test(line));

describe.skipIf(withoutTools)("Net-SNMP's tools", () => {
  describe.each(Object.entries(VERSIONS))("over %s", (version, access) => {
    test.each(version === "v1" ? ["snmpwalk"] : ["snmpwalk", "snmpbulkwalk"])(
      "%s reads every cell",
      async (tool) => {
        const start = new Date("2031-01-01T00:00:00Z");
        const { agent } = await startOlt({
          users: [USER],
          customers: 30,
          channels: 10,
          layout: "huge",
          timedEntries: [{ entryId: 7, address: "239.1.0.1", start, stop: new Date("2031-01-02T00:00:00Z") }],
        });
        const { onu, port } = agent.customers.at(0);
        agent.timedLinks.put({ onu, port, entryId: 7 });

        const { ok, output } = await runTool(`${tool} ${access} 127.0.0.1:${agent.port} .1`);

        const cells = cellsOf(output);
        expect(ok).toBe(true);
        expect(cells.filter((line) => line.startsWith(`.${ROOTS.published}.`))).toHaveLength(
          10 * 6 + 30 * 8 + 5 + 2 + 3,
        );
        expect(cells.filter((line) => line.startsWith(".1.3.6.1.2.1."))).toHaveLength(8 + (1 + 2 + 38) * 8);
        expect(cells).toContain(`.${at("entitlementIndex", "239.1.0.2")} = INTEGER: 2048`);
        expect(cells).toContain(`.${at("maxMulticastTraffic", "4194304000.4194336000")} = INTEGER: 20000`);
        expect(output).toContain(`.${at("startTime", 7)} = Hex-STRING: 07 EF 01 01 00 00 00 00 2B 00 00`);
      },
    );

    test("snmpset creates a channel and grants it, and snmpget shows the bit", async () => {
      const { agent } = await startOlt({ users: [USER] });
      const target = `${access} 127.0.0.1:${agent.port}`;
      const row = { entitlementIndex: 9, networkPortId: 1, vpi: 1, vci: 40, channelRowStatus: 4 } as const;
      const cells = Object.entries(row).map(
        ([name, value]) => `${at(name as keyof typeof row, "239.9.9.9")} i ${value}`,
      );

      expect((await runTool(`snmpset ${target} ${cells.join(" ")}`)).ok).toBe(true);
      expect((await runTool(`snmpset ${target} ${at("grantEntitlement", "0.101")} a 239.9.9.9`)).ok).toBe(
        true,
      );

      expect(
        (await runTool(`snmpget -Ox ${target} ${at("untimedEntitlements1", "0.101")}`)).output,
      ).toContain("Hex-STRING: 00 40 00");
      expect(agent.keysOf(HOME)).toEqual([9]);
    });

    test("snmpset is told which object was refused, and why", async () => {
      const { agent } = await startOlt({ users: [USER] });
      const cells = `${at("grantEntitlement", "0.101")} a 239.1.0.1 ${at("vci", "239.1.0.1")} i 31`;
      const { errors } = await runTool(`snmpset ${access} 127.0.0.1:${agent.port} ${cells}`);
      expect(errors).toContain(version === "v1" ? "badValue" : "wrongValue");
      expect(errors).toContain(`Failed object: .${at("vci", "239.1.0.1")}`);
      expect(agent.keysOf(HOME)).toEqual([]);
    });
  });

  test.each([
    ...AUTH_PROTOCOLS.map((auth) => [auth, "aes128"] as const),
    ...(["des", "aes256", "aes256c"] as const).flatMap(
      (priv) =>
        [
          ["md5", priv],
          ["sha512", priv],
        ] as const,
    ),
  ])("snmpset works with %s and %s", async (authProtocol, privProtocol) => {
    const { agent } = await startOlt({ users: [{ ...USER, authProtocol, privProtocol }] });
    const access = V3.replace("SHA-256", AUTH_NAMES[authProtocol]).replace("AES", PRIV_NAMES[privProtocol]);
    const { ok } = await runTool(
      `snmpset ${access} 127.0.0.1:${agent.port} ${at("grantEntitlement", "0.101")} a 239.1.0.2`,
    );
    expect(ok).toBe(true);
    expect(agent.keysOf(HOME)).toEqual([2048]);
  });

  test.each([
    ["an unknown user", V3.replace("noc", "nobody"), "Unknown user name"],
    ["a wrong password", V3.replace("auth-secret", "wrong-secret"), "Authentication failure"],
    ["a wrong privacy password", V3.replace("priv-secret", "wrong-secret"), "Decryption error"],
    ["too little security", V3.replace("authPriv", "authNoPriv"), "authorizationError"],
    ["more security than the user has", V3.replace("noc", "plain"), "Unsupported security level"],
    ["a read-only user", V3.replace("noc", "reader"), "noAccess"],
    ["an unknown context", `${V3} -n nowhere`, "Bad context"],
  ])("snmpset with %s is refused", async (_case, access, reason) => {
    const { agent } = await startOlt({
      users: [USER, { user: "plain" }, { ...USER, user: "reader", readOnly: true }],
    });
    const { errors } = await runTool(
      `snmpset ${access} 127.0.0.1:${agent.port} ${at("grantEntitlement", "0.101")} a 239.1.0.1`,
    );
    expect(errors).toContain(reason);
    expect(agent.keysOf(HOME)).toEqual([]);
  });

  test("snmpget takes the right clock from the report on a wrong one", async () => {
    const engineId = "80004824050102030405";
    const { agent } = await startOlt({ users: [USER], switches: { engineId } });
    agent.restart();
    const { output } = await runTool(
      `snmpget ${V3} -e 0x${engineId} -Z 1,9000 127.0.0.1:${agent.port} ${UPTIME}`,
    );
    expect(output).toContain("Timeticks: (0)");
  });

  test("the MIB shows only in its context", async () => {
    const { agent } = await startOlt({ users: [USER], switches: { context: "iptv" } });
    const get = (flags: string) =>
      runTool(`snmpget ${flags} 127.0.0.1:${agent.port} ${at("vci", "239.1.0.1")}`);
    expect((await get(V3)).output).toContain("No Such Object");
    expect((await get(`${V3} -n iptv`)).output).toContain("INTEGER: 32");
  });

  test("snmpbulkwalk reads the draft root over IPv6", async (context) => {
    const { agent } = await startOlt({ host: "::1", root: "draft" }).catch((error) => {
      context.skip(["EADDRNOTAVAIL", "EAFNOSUPPORT"].includes(error.code), "There is no IPv6 loopback.");
      throw error;
    });
    const { output } = await runTool(`snmpbulkwalk -v2c -c public udp6:[::1]:${agent.port} ${ROOTS.draft}`);
    expect(cellsOf(output)).toHaveLength(3 * 6 + 2 * 8 + 3);
  });
});
