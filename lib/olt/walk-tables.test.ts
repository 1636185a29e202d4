import { describe, expect, it } from "vitest";
import type { Agent } from "@/lib/agent/start-agent";
import { CHANNEL_COLUMNS, CUSTOMER_COLUMNS, oidOf } from "@/lib/mib/channel-change";
import { INTERFACE_COLUMNS } from "@/lib/mib/standard";
import { TIME_FORMATS } from "@/lib/mib/time";
import { TAG } from "@/lib/snmp/pdu";
import type { Element } from "@/test/snmp/ber";
import { linkToAgent } from "@/test/snmp/reference-link";
import { integer, marker, octets, startScriptedAgent } from "@/test/snmp/scripted-agent";
import { connect, failureOf, V1 } from "@/test/snmp/test-session";
import type { OltLink } from "./link";
import { walkChannels, walkCustomers, walkInterfaces, walkTimedEntries, walkTimedLinks } from "./walk-tables";

const FILLED = { channels: 30, customers: 60 };

function customersOf(agent: Agent) {
  return agent.customers.all().map(({ isWaiting: _, ...row }) => row);
}

/** A link to an agent that holds exactly these cells. */
async function linkToCells(cells: Record<string, Element>): Promise<OltLink> {
  const { link } = await linkToAgent();
  return { ...link, session: connect(await startScriptedAgent(cells)) };
}

const bitmapAt = (instance: string) => oidOf("published", CUSTOMER_COLUMNS.untimedEntitlements1, instance);
const keyAt = (instance: string) => oidOf("published", CHANNEL_COLUMNS.entitlementIndex, instance);

describe("walks of the reference OLT", () => {
  it.each([
    [{}, {}],
    [{ root: "draft" }, { credentials: V1 }],
    [{ layout: "huge" }, {}],
    [{ switches: { bitOrder: "lsb", trimBitmaps: true } }, {}],
  ] as const)("give its channels, customers and interfaces with %j %j", async (options, sessionOptions) => {
    const { agent, link, session } = await linkToAgent({ ...FILLED, ...options }, sessionOptions);
    agent.setKeys(agent.customers.at(0), []);
    agent.channels.update("239.1.0.1", { networkPort: 4_194_316_032, adminState: "locked" });
    const progress: number[] = [];

    expect(await walkCustomers(link, (rows) => progress.push(rows))).toEqual(customersOf(agent));
    expect(await walkChannels(link)).toEqual(agent.channels.all().map(({ isWaiting: _, ...row }) => row));
    expect(await walkInterfaces(session)).toEqual(
      agent.interfaces.all().map(({ speed, ...row }) => ({ ...row, lineRate: speed })),
    );
    expect(progress.at(-1)).toBe(60);
  });

  it("ask for no trigger, and for no column that the OLT lacks", async () => {
    const { agent, link } = await linkToAgent({
      ...FILLED,
      switches: { secondBitmap: false, bandwidthLimits: false, timedEntitlements: false },
    });

    expect((await walkCustomers(link))[0]).toMatchObject({ maxKbps: null });
    expect([await walkTimedEntries(link), await walkTimedLinks(link)]).toEqual([[], []]);

    const columns = agent.requests.flatMap(({ oids }) =>
      oids.map((oid) => oid.split(".").slice(9, 13).join(".")),
    );
    expect(new Set(columns)).toEqual(new Set(["1.2.1.4", "1.2.1.5", "1.2.1.9", "1.2.1.10"]));
  });

  it("call every channel free where there is no conditional access", async () => {
    const { link } = await linkToAgent({ ...FILLED, switches: { conditionalAccess: false } });
    expect(new Set((await walkChannels(link)).map(({ key }) => key))).toEqual(new Set([0]));
  });

  it("give null for the cells that a sparse table lacks", async () => {
    const { agent, link } = await linkToAgent({ ...FILLED, switches: { sparse: true } });
    const rows = await walkCustomers(link);
    expect(rows.map(({ keys }) => keys)).toEqual(customersOf(agent).map(({ keys }) => keys));
    expect(rows.some((row) => Object.values(row).includes(null))).toBe(true);
  });

  it("do not take rows that came or went meanwhile for customers with no keys", async () => {
    const { agent, link } = await linkToAgent(FILLED, { maxOutstanding: 1 });
    const lastColumn = oidOf("published", CUSTOMER_COLUMNS.customerRowStatus);
    agent.beforeRequest(({ oids }) => {
      if (oids[0] !== lastColumn) return;
      agent.customers.remove(agent.customers.at(0));
      agent.customers.put({ onu: 0, port: 7, keys: [1, 2048] });
    });
    const rows = await walkCustomers(link);
    expect(rows.toSorted((a, b) => a.port - b.port)).toEqual(customersOf(agent));
  });

  it.each(TIME_FORMATS)("read timed entries and links with %s", async (timeFormat) => {
    const entry = {
      entryId: 0,
      address: "239.1.0.1",
      start: new Date("2090-03-06T19:45Z"),
      stop: new Date("2090-03-06T22:00Z"),
    };
    const timedLinks = [{ onu: 1_000_001, port: 101, entryId: 0 }];
    const { link } = await linkToAgent({
      ...FILLED,
      timedEntries: [entry],
      timedLinks,
      switches: { timeFormat },
    });
    expect(await walkTimedEntries(link)).toEqual([{ ...entry, timeFormat, rowState: "active" }]);
    expect(await walkTimedLinks(link)).toEqual([{ ...timedLinks[0], rowState: "active" }]);
  });
});

describe("walks of odd agents", () => {
  it("read text that is Latin-1 or ends in NUL, and speeds that mean unknown", async () => {
    const { ifName, ifSpeed } = INTERFACE_COLUMNS;
    const { session } = await linkToCells({
      [`${ifName.oid}.1`]: octets("Malmö"),
      [`${ifName.oid}.2`]: octets(Buffer.from("Malmö", "latin1")),
      [`${ifName.oid}.3`]: octets("Malmö\0left over\0"),
      [`${ifSpeed.oid}.1`]: integer(0, TAG.gauge),
      [`${ifSpeed.oid}.2`]: integer(2 ** 32 - 1, TAG.gauge),
      [`${ifSpeed.oid}.3`]: integer(-1, TAG.gauge),
    });
    expect(await walkInterfaces(session)).toMatchObject(
      [1, 2, 3].map((ifIndex) => ({ ifIndex, name: "Malmö", lineRate: null })),
    );
  });

  it("leave out rows whose index is malformed", async () => {
    const link = await linkToCells({
      ...Object.fromEntries(
        ["0.5", "5", "0.0", "0.5.1"].map((instance) => [bitmapAt(instance), octets([0x40])]),
      ),
      ...Object.fromEntries(
        ["239.1.1.1", "10.1.1.1", "4.239.1.1.1"].map((instance) => [keyAt(instance), integer(1)]),
      ),
    });
    expect(await walkCustomers(link)).toMatchObject([{ onu: 0, port: 5 }]);
    expect(await walkChannels(link)).toMatchObject([{ address: "239.1.1.1" }]);
  });

  it.each([marker(TAG.null), integer(0)])("never take tag $tag for an empty bitmap", async (value) => {
    const error = await failureOf(walkCustomers(await linkToCells({ [bitmapAt("0.5")]: value })));
    expect(error).toMatchObject({ code: "bad-value", unreachable: false });
  });

  it.each([octets(""), integer(4096)])("never take tag $tag for a free channel", async (value) => {
    const error = await failureOf(walkChannels(await linkToCells({ [keyAt("239.1.1.1")]: value })));
    expect(error.message).toContain("entitlementIndex.239.1.1.1");
  });
});
