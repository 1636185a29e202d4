import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SYSTEM } from "@/lib/mib/standard";
import { at, connectTo, HOME, NEIGHBOUR, startOlt, type Assignment } from "@/test/agent/client";

const grant = (port: number, address = "239.1.0.1"): Assignment => [
  at("grantEntitlement", `0.${port}`),
  address,
];
const revoke = (port: number, address = "239.1.0.1"): Assignment => [
  at("revokeEntitlement", `0.${port}`),
  address,
];

describe("a SET is all or nothing, and names the varbind at fault", () => {
  test.each<[string, Assignment, string, string]>([
    ["a read-only object", [`${SYSTEM.sysName.oid}.0`, Buffer.from("x")], "notWritable", "noSuchName"],
    ["a string for a number", [at("vci", "239.1.0.1"), Buffer.from("40")], "wrongType", "badValue"],
    [
      "a Gauge for a number",
      [at("vci", "239.1.0.1"), { tag: 0x42, body: Buffer.of(40) }],
      "wrongType",
      "badValue",
    ],
    [
      "an empty INTEGER",
      [at("vci", "239.1.0.1"), { tag: 0x02, body: Buffer.of() }],
      "wrongEncoding",
      "badValue",
    ],
    ["a long bitmap", [at("untimedEntitlements1", "0.102"), Buffer.alloc(257)], "wrongLength", "badValue"],
    ["a short address", grant(102, "239.1.0"), "wrongLength", "badValue"],
    ["a key past 4095", [at("entitlementIndex", "239.1.0.1"), 4096], "wrongValue", "badValue"],
    ["a VPI past 255", [at("vpi", "239.1.0.1"), 256], "wrongValue", "badValue"],
    ["network port 0", [at("networkPortId", "239.1.0.1"), 0], "wrongValue", "badValue"],
    ["a negative limit", [at("maxMulticastStreams", "0.102"), -1], "wrongValue", "badValue"],
    ["a bandwidth off the step", [at("maxMulticastTraffic", "0.102"), 15], "wrongValue", "badValue"],
    ["an unknown state", [at("customerAdminStatus", "0.102"), 4], "wrongValue", "badValue"],
    ["a unicast channel", grant(102, "10.0.0.1"), "wrongValue", "badValue"],
    ["a unicast index", [at("channelRowStatus", "10.0.0.1"), 5], "noCreation", "noSuchName"],
    ["port 0", [at("customerRowStatus", "0.0"), 4], "noCreation", "noSuchName"],
    ["an entry past 65535", [at("entitlementRowStatus", 65_536), 5], "noCreation", "noSuchName"],
    ["a scalar without .0", [at("rejectedOnuId"), 1], "noCreation", "noSuchName"],
    ["a missing customer", grant(999), "inconsistentName", "noSuchName"],
    ["a missing channel", grant(102, "239.9.9.9"), "inconsistentValue", "badValue"],
    [
      "more than the line rate",
      [at("maxMulticastTraffic", "0.102"), 80_010],
      "inconsistentValue",
      "badValue",
    ],
  ])("%s", async (_case, bad, status, v1Status) => {
    const { agent, client } = await startOlt();
    const before = agent.snapshot();
    const good: Assignment[] = [
      grant(101),
      [at("channelRowStatus", "239.1.0.3"), 6],
      [at("customerRowStatus", "0.103"), 4],
    ];

    expect(await client.set(...good, bad, grant(103))).toBe(`${status} 4`);
    expect(await (await connectTo(agent, { version: 0 })).set(...good, bad)).toBe(`${v1Status} 4`);
    expect(agent.snapshot()).toEqual(before);
  });

  test("one that could not be acknowledged is tooBig, and not applied", async () => {
    const { agent, client } = await startOlt({ customers: 60, channels: [{ address: "239.1.0.1", key: 1 }] });
    const before = agent.snapshot();
    expect(await client.set(...agent.customers.all().map(({ port }) => grant(port)))).toBe("tooBig 0");
    expect(agent.snapshot()).toEqual(before);
  });
});

describe("bitmaps and triggers", () => {
  test.each(["msb", "lsb"] as const)(
    "any octets come back as they were set, padded, %s first",
    async (bitOrder) => {
      const { client } = await startOlt({ switches: { bitOrder } });
      const oids = [at("untimedEntitlements1", "0.101"), at("untimedEntitlements2", "0.101")] as const;
      const octets = fc.uint8Array({ maxLength: 256, size: "max" });
      await fc.assert(
        fc.asyncProperty(octets, octets, async (first, second) => {
          expect(await client.set([oids[0], first], [oids[1], second])).toBe("noError");
          expect(await client.read(...oids)).toEqual([
            Buffer.concat([first], 256),
            Buffer.concat([second], 256),
          ]);
        }),
        { seed: 1, numRuns: 30, examples: [[Uint8Array.of(0x80, 0xff), Uint8Array.of(0x80, 0xff)]] },
      );
    },
  );

  test("a trigger moves the bit of the channel's current key, and reads as nothing", async () => {
    const { agent, client } = await startOlt();
    await client.set(grant(101), grant(102, "239.1.0.2"));
    await client.set([at("entitlementIndex", "239.1.0.1"), 5]);
    await client.set(grant(101), revoke(102, "239.1.0.2"));
    expect([agent.keysOf(HOME), agent.keysOf(NEIGHBOUR)]).toEqual([[1, 5], []]);
    expect(await client.read(at("grantEntitlement", "0.101"))).toEqual(["0.0.0.0"]);
  });

  test("granting a free channel changes nothing", async () => {
    const { client } = await startOlt();
    expect(await client.set(grant(101, "239.1.0.3"))).toBe("noError");
    expect(await client.read(at("untimedEntitlements1", "0.101"))).toEqual([Buffer.alloc(256)]);
  });

  test("of two varbinds for one trigger, only the later counts", async () => {
    const { agent, client } = await startOlt();
    await client.set(grant(101), grant(101, "239.1.0.2"));
    expect(agent.keysOf(HOME)).toEqual([2048]);
  });

  test("without the second bitmap, keys end at 2047", async () => {
    const { client } = await startOlt({ switches: { secondBitmap: false } });
    expect(await client.set([at("entitlementIndex", "239.1.0.1"), 2047])).toBe("noError");
    expect(await client.set([at("entitlementIndex", "239.1.0.1"), 2048])).toBe("wrongValue 1");
  });
});

test("the scalars can be written, also with an ifIndex past 2³¹", async () => {
  const { client } = await startOlt();
  const values: Assignment[] = [
    [at("rejectedOnuId", 0), -2],
    [at("rejectedCustomerPortId", 0), 7],
    [at("caFailedNotificationStatus", 0), 2],
  ];
  expect(await client.set(...values)).toBe("noError");
  expect(await client.read(...values.map(([oid]) => oid))).toEqual([-2, 7, 2]);
});

describe("faults", () => {
  test.each([
    [{ setMaxVarbinds: 1 }, "tooBig 0", [[], []]],
    [{ setMaxVarbinds: 1, setOverflow: "genErr" }, "genErr 0", [[], []]],
    [{ setMaxVarbinds: 2 }, "noError", [[1], [1]]],
    [{ refuseRows: "0.7, 0.102", refuseWith: "noAccess" }, "noAccess 2", [[], []]],
    [{ refuseRows: "*", hideErrorIndex: true }, "resourceUnavailable 0", [[], []]],
    [{ setFault: "commitFailed" }, "commitFailed 1", [[], []]],
    [{ setFault: "undoFailed" }, "undoFailed 0", [[1], []]],
    [{ ignoreTriggers: true }, "noError", [[], []]],
  ] as const)("%o gives %s", async (switches, outcome, keys) => {
    const { agent, client } = await startOlt({ switches });
    expect(await client.set(grant(101), grant(102))).toBe(outcome);
    expect([agent.keysOf(HOME), agent.keysOf(NEIGHBOUR)]).toEqual(keys);
  });

  test("a strict OLT takes only ports that are interfaces", async () => {
    const { agent, client } = await startOlt({ switches: { requireKnownPorts: true } });
    expect(await client.set([at("networkPortId", "239.1.0.1"), 9999])).toBe("inconsistentValue 1");
    expect(await client.set([at("customerRowStatus", "0.9999"), 4])).toBe("inconsistentName 1");
    agent.setSwitches({ requireKnownPorts: false });
    expect(await client.set([at("customerRowStatus", "0.9999"), 4])).toBe("noError");
  });
});
