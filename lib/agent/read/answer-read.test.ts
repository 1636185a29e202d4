import { describe, expect, test } from "vitest";
import { ROOTS } from "@/lib/mib/channel-change";
import { INTERFACE_COLUMNS, SYSTEM } from "@/lib/mib/standard";
import { at, connectTo, HOME, startOlt, UPTIME } from "@/test/agent/client";

const STREAMS = at("maxMulticastStreams");
const TRAFFIC = at("maxMulticastTraffic");

describe("by the book", () => {
  test("GET tells a missing row from a missing object", async () => {
    const { client } = await startOlt();
    const noColumn6 = `${ROOTS.published}.1.1.1.6.239.1.0.1`;
    expect(
      await client.read(at("vci", "239.1.0.1"), at("vci", "239.1.0.9"), noColumn6, SYSTEM.sysName.oid),
    ).toEqual([32, "noSuchInstance", "noSuchObject", "noSuchInstance"]);
  });

  test("GETNEXT goes by number, from any point, past empty tables, to the end", async () => {
    const ports = [2 ** 32 - 1, 10, 9, 2 ** 31];
    const { client } = await startOlt({ customers: ports.map((port) => ({ onu: 0, port })) });
    expect(await client.walk(STREAMS)).toEqual(["0.9", "0.10", "0.2147483648", "0.4294967295"]);

    const last = at("caFailedNotificationStatus", 0);
    const reply = await client.getNext(
      "0.0",
      `${STREAMS}.0`,
      `${STREAMS}.0.9.5`,
      at("customerRowStatus", 1),
      last,
    );
    expect(reply.oids).toEqual([
      `${SYSTEM.sysDescr.oid}.0`,
      `${STREAMS}.0.9`,
      `${STREAMS}.0.10`,
      at("rejectedOnuId", 0),
      last,
    ]);
    expect(reply.values.at(-1)).toBe("endOfMibView");
  });

  test("GETBULK takes non-repeaters once, and repeaters row by row", async () => {
    const { client } = await startOlt();
    const { oids } = await client.getBulk([SYSTEM.sysUpTime.oid, TRAFFIC, STREAMS], 2, 1);
    expect(oids).toEqual([
      UPTIME,
      `${TRAFFIC}.0.101`,
      `${STREAMS}.0.101`,
      `${TRAFFIC}.0.102`,
      `${STREAMS}.0.102`,
    ]);
    expect((await client.getBulk([at("rejectedCustomerPortId", 0)], 2 ** 31 - 1)).values).toEqual([
      1,
      "endOfMibView",
    ]);
    expect((await client.getBulk([STREAMS], -1, -1)).oids).toEqual([]);
  });

  test.each([484, 1472, 9000])("GETBULK fills a reply up to %i bytes", async (maxReplyBytes) => {
    const { client } = await startOlt({ customers: 500, switches: { maxReplyBytes } });
    const { bytes, status } = await client.getBulk([STREAMS], 2 ** 31 - 1);
    expect(status).toBe("noError");
    expect(bytes).toBeLessThanOrEqual(maxReplyBytes);
    expect(bytes).toBeGreaterThan(maxReplyBytes - 32);
  });

  test("a GET that does not fit is tooBig", async () => {
    const { client } = await startOlt();
    const reply = await client.get(...Array<string>(6).fill(at("untimedEntitlements1", "0.101")));
    expect(reply).toMatchObject({ status: "tooBig", index: 0, oids: [] });
  });

  test("SNMPv1 gets noSuchName in place of an exception, and no GETBULK", async () => {
    const { agent } = await startOlt();
    const v1 = await connectTo(agent, { version: 0 });
    void v1.getBulk([STREAMS], 5);
    expect(await v1.get(UPTIME, at("vci", "239.1.0.9"))).toMatchObject({
      status: "noSuchName",
      index: 2,
      values: ["null", "null"],
    });
    expect(await v1.getNext(at("caFailedNotificationStatus", 0))).toMatchObject({
      status: "noSuchName",
      index: 1,
    });
    expect(v1.replies).toHaveLength(2);
  });

  test("10,000 customers are walked whole", async () => {
    const { client } = await startOlt({ customers: 10_000, channels: 600 });
    const seen: string[] = [];
    while (seen.length < 10_000) seen.push(...(await client.getBulk([seen.at(-1) ?? STREAMS], 50)).oids);
    expect(seen).toEqual(Array.from({ length: 10_000 }, (_, n) => `${STREAMS}.0.${101 + n}`));
  });

  test.each([
    ["msb", [0x40, 0x01, 0x80, 0x01]],
    ["lsb", [0x02, 0x80, 0x01, 0x80]],
  ] as const)("keys 1, 2047, 2048 and 4095 lie at the bitmaps' ends, %s first", async (bitOrder, ends) => {
    const { client } = await startOlt({
      customers: [{ ...HOME, keys: [1, 2047, 2048, 4095] }],
      switches: { bitOrder },
    });
    const bitmap = (first: number, last: number) => Buffer.from([first, ...Buffer.alloc(254), last]);
    expect(
      await client.read(at("untimedEntitlements1", "0.101"), at("untimedEntitlements2", "0.101")),
    ).toEqual([bitmap(ends[0], ends[1]), bitmap(ends[2], ends[3])]);
  });
});

describe("what it implements", () => {
  test.each([
    ["bandwidthLimits", [at("maxMulticastTraffic", "0.101")]],
    ["secondBitmap", [at("untimedEntitlements2", "0.101")]],
    [
      "conditionalAccess",
      [
        at("entitlementIndex", "239.1.0.1"),
        at("untimedEntitlements2", "0.101"),
        at("startTime", 1),
        at("rejectedOnuId", 0),
      ],
    ],
    ["timedEntitlements", [at("startTime", 1), at("custTimedEntitlementRowStatus", "0.101.1")]],
    ["customerAdminStatus", [at("customerAdminStatus", "0.101")]],
    ["customerRowStatus", [at("customerRowStatus", "0.101")]],
    ["mib", [at("vci", "239.1.0.1")]],
  ])("without %s its objects can be neither read nor written", async (name, oids) => {
    const { agent, client } = await startOlt();
    expect(await client.read(...oids)).not.toContain("noSuchObject");
    agent.setSwitches({ [name]: false });
    expect(await client.read(...oids)).toEqual(oids.map(() => "noSuchObject"));
    for (const oid of oids) expect(await client.set([oid, 1])).toBe("notWritable 1");
  });

  test("the draft root takes the place of the published one", async () => {
    const { client } = await startOlt({ root: "draft" });
    expect(await client.read(at("vci", "239.1.0.1"), "1.3.6.1.4.1.1.1.1.1.1.1.5.239.1.0.1")).toEqual([
      "noSuchObject",
      32,
    ]);
  });

  test("a power strip has one string under the draft root", async () => {
    const { client } = await startOlt({ switches: { mib: false, apcString: true } });
    expect(await client.walk("1.3.6.1.4.1")).toEqual(["1.1.1.1"]);
    expect(await client.read("1.3.6.1.4.1.1.1.1.1")).toEqual([expect.any(Buffer)]);
  });
});

describe("faults", () => {
  test("GETBULK stops in mid-row, or is tooBig instead", async () => {
    const { agent, client } = await startOlt({ switches: { bulkMaxVarbinds: 3 } });
    expect((await client.getBulk([TRAFFIC, STREAMS], 2)).oids).toHaveLength(3);
    agent.setSwitches({ bulkOverflow: "tooBig" });
    expect((await client.getBulk([TRAFFIC, STREAMS], 2)).status).toBe("tooBig");
    expect((await client.getBulk([TRAFFIC, STREAMS], 1)).oids).toHaveLength(2);
  });

  test.each([{ getBulk: "silent" }, { bulkOverflow: "silent", bulkMaxVarbinds: 1 }] as const)(
    "GETBULK goes unanswered while GETNEXT works: %o",
    async (switches) => {
      const { agent, client } = await startOlt({ switches });
      void client.getBulk([STREAMS], 2);
      await client.getNext(STREAMS);
      expect(agent.requests.map(({ outcome }) => outcome)).toEqual(["unanswered", "noError"]);
      expect(client.replies).toHaveLength(1);
    },
  );

  test.each([
    ["empty", { status: "noError", oids: [] }],
    ["genErr", { status: "genErr" }],
  ] as const)("GETBULK is %s", async (getBulk, reply) => {
    const { client } = await startOlt({ switches: { getBulk } });
    expect(await client.getBulk([STREAMS], 2)).toMatchObject(reply);
  });

  test("rows come out of order, each once, or go round for ever", async () => {
    const { agent, client } = await startOlt({ customers: 5, switches: { walkOrder: "swapped" } });
    expect(await client.walk(STREAMS)).toEqual(["0.102", "0.101", "0.104", "0.103", "0.105"]);
    agent.setSwitches({ walkOrder: "cycle" });
    expect((await client.walk(STREAMS, 7)).slice(4)).toEqual(["0.105", "0.101", "0.102"]);
  });

  test("a sparse table lacks cells, and bitmaps come trimmed or empty", async () => {
    const { agent, client } = await startOlt({ switches: { sparse: true, trimBitmaps: true } });
    agent.grant(HOME, 9);
    expect(await client.walk(STREAMS)).toEqual(["0.101"]);
    expect(
      await client.read(at("untimedEntitlements1", "0.101"), at("untimedEntitlements2", "0.101")),
    ).toEqual([Buffer.of(0x00, 0x40), Buffer.of()]);
  });

  test.each([
    ["utf8", "c3a9"],
    ["latin1", "e9"],
    ["nulTerminated", "c3a900"],
  ] as const)("text is %s", async (textEncoding, hex) => {
    const { agent, client } = await startOlt({ switches: { textEncoding } });
    agent.interfaces.update(101, { name: "é" });
    expect(await client.read(`${INTERFACE_COLUMNS.ifName.oid}.101`)).toEqual([Buffer.from(hex, "hex")]);
  });

  test("interfaces share five names", async () => {
    const { client } = await startOlt({ customers: 30, switches: { sharedIfNames: true } });
    const { values } = await client.getBulk([INTERFACE_COLUMNS.ifName.oid], 30);
    expect(new Set(values.map(String)).size).toBe(5);
  });

  test("an ifIndex past 2³¹ is a negative INTEGER", async () => {
    const { client } = await startOlt({ customers: 1, layout: "huge" });
    expect(await client.read(`${INTERFACE_COLUMNS.ifIndex.oid}.4194336000`)).toEqual([
      4_194_336_000 - 2 ** 32,
    ]);
  });

  test.each(["noSuchObject", "noSuchInstance"] as const)("whatever is missing is %s", async (missingAs) => {
    const { client } = await startOlt({ switches: { missingAs, secondBitmap: false } });
    expect(await client.read(at("vci", "239.1.0.9"), at("untimedEntitlements2", "0.101"))).toEqual([
      missingAs,
      missingAs,
    ]);
  });
});
