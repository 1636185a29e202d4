import { describe, expect, it } from "vitest";
import { FEATURES, ROOTS } from "@/lib/mib/channel-change";
import { linkToAgent } from "@/test/snmp/reference-link";
import { marker, octets, startScriptedAgent } from "@/test/snmp/scripted-agent";
import { connect, V1, V2C } from "@/test/snmp/test-session";
import { TAG } from "@/lib/snmp/pdu";
import { probeOlt, readUptime } from "./probe";

const FILLED = { channels: 3, customers: 3 };
const ALL_BUT_TIMED = Object.fromEntries(FEATURES.map((name) => [name, name !== "timedEntitlements"]));

describe("probeOlt", () => {
  it("reads the system group", async () => {
    const { session } = await linkToAgent({ name: "north-1", location: "Hall 2" });
    const { system } = await probeOlt(session);
    expect(system).toMatchObject({ name: "north-1", location: "Hall 2", objectId: "0.0" });
    expect(await readUptime(session)).toBeGreaterThanOrEqual(system.uptimeTicks ?? Infinity);
  });

  describe.each([
    ["filled", FILLED],
    ["empty", {}],
  ])("with %s tables", (_, population) => {
    it.each(["published", "draft"] as const)("finds the %s root", async (root) => {
      const { session, link } = await linkToAgent({ ...population, root });
      expect(await probeOlt(session)).toMatchObject({ root, features: link.dialect.features });
    });

    it.each(FEATURES)("notices that %s is missing", async (feature) => {
      const { session, link } = await linkToAgent({ ...population, switches: { [feature]: false } });
      expect(await probeOlt(session)).toMatchObject({ root: "published", features: link.dialect.features });
    });

    it.each([
      ["SNMPv1", V1, "exact"],
      ["an agent that only says noSuchObject", V2C, "noSuchObject"],
      ["an agent that only says noSuchInstance", V2C, "noSuchInstance"],
    ] as const)("finds all but the empty timed tables on %s", async (_name, credentials, missingAs) => {
      const { session } = await linkToAgent(
        { ...population, root: "draft", switches: { missingAs } },
        { credentials },
      );
      expect(await probeOlt(session)).toMatchObject({ root: "draft", features: ALL_BUT_TIMED });
    });
  });

  it("tells on SNMPv1 what filled tables lack", async () => {
    const entry = {
      entryId: 1,
      address: "239.1.0.1",
      start: new Date("2090-01-01"),
      stop: new Date("2090-01-02"),
    };
    const switches = { secondBitmap: false, bandwidthLimits: false };
    const { session, link } = await linkToAgent(
      { ...FILLED, timedEntries: [entry], switches },
      { credentials: V1 },
    );
    expect((await probeOlt(session)).features).toEqual(link.dialect.features);
  });

  it.each([
    [V1, "exact"],
    [V2C, "exact"],
    [V2C, "noSuchInstance"],
  ] as const)("takes a power strip for no OLT, on %j with %s", async (credentials, missingAs) => {
    const { session } = await linkToAgent(
      { switches: { mib: false, apcString: true, missingAs } },
      { credentials },
    );
    const { root, features } = await probeOlt(session);
    expect(root).toBeNull();
    expect(Object.values(features)).not.toContain(true);
  });

  it.each(["1", "1.1.0", "1.1.1.5.239.1.1.1"])(
    "is not misled by a string at %s under the draft root",
    async (place) => {
      const agent = await startScriptedAgent(
        { [`${ROOTS.draft}.${place}`]: octets("PDU") },
        ({ operation }, { varbinds }) => {
          const isElsewhere = (oid: string) => operation === "get" && !oid.startsWith(`${ROOTS.draft}.1.1.`);
          return {
            varbinds: varbinds.map((each) =>
              isElsewhere(each.oid) ? { ...each, ...marker(TAG.noSuchObject) } : each,
            ),
          };
        },
      );
      expect((await probeOlt(connect(agent))).root).toBeNull();
    },
  );

  it("finds the published root beside a power strip's string", async () => {
    const { session } = await linkToAgent({ switches: { apcString: true } });
    expect((await probeOlt(session)).root).toBe("published");
  });

  it("takes the root that it is given", async () => {
    const { session } = await linkToAgent({ ...FILLED, root: "published" });
    expect((await probeOlt(session, { root: "draft" })).root).toBe("draft");
  });
});
