import { describe, expect, it } from "vitest";
import type { Agent } from "@/lib/agent/start-agent";
import { BitSet } from "@/lib/mib/bit-set";
import type { AdminState } from "@/lib/mib/channel-change";
import type { CustomerIndex } from "@/lib/mib/row-index";
import { linkToAgent } from "@/test/snmp/reference-link";
import { V1, V2C } from "@/test/snmp/test-session";
import type { RowWrite } from "./rows";
import { writeRows } from "./write-rows";

const [SPORT, FILMS] = ["239.1.0.1", "239.1.0.2"];
const CHANNELS = [
  { address: SPORT, key: 5 },
  { address: FILMS, key: 3000 },
];
const ACCEPTED = { status: "accepted" };
const at = (port: number) => ({ onu: 0, port });
const customers = (count: number) => Array.from({ length: count }, (_, i) => at(101 + i));
const grant = (customer: CustomerIndex, address = SPORT): RowWrite => ({ kind: "grant", customer, address });
const setsOf = (agent: Agent) => agent.requests.filter(({ type }) => type === "set");

function create(customer: CustomerIndex, adminState: AdminState = "unlocked", maxKbps = 8000): RowWrite {
  return {
    kind: "create-customer",
    customer,
    settings: { maxKbps, maxStreams: 2, adminState },
    keys: BitSet.of([5, 3000]),
  };
}

describe("writeRows", () => {
  it("packs many customers into a PDU, and one customer once", async () => {
    const rows = customers(100);
    const { agent, link } = await linkToAgent({ channels: CHANNELS, customers: rows });
    const writes = rows.flatMap((customer) => [grant(customer), grant(customer, FILMS)]);

    expect(await writeRows(link, writes)).toEqual(writes.map(() => ACCEPTED));

    expect(rows.map((customer) => agent.keysOf(customer))).toEqual(rows.map(() => [5, 3000]));
    expect(setsOf(agent).length).toBeLessThanOrEqual(6);
    expect(setsOf(agent).filter(({ oids }) => new Set(oids).size < oids.length)).toEqual([]);
  });

  it("keeps the order of writes to one row, and between tables", async () => {
    const { agent, link } = await linkToAgent({ channels: CHANNELS }, { credentials: V1 });
    const [customer, address] = [at(101), "239.2.0.1"];
    const settings = { key: 9, networkPort: 4_194_316_032, vpi: 1, vci: 40, adminState: null };
    const writes: RowWrite[] = [
      { kind: "create-channel", address, settings },
      create(customer),
      grant(customer, address),
      { kind: "revoke", customer, address: SPORT },
      { kind: "bitmap", customer, bitmap: 2, keys: BitSet.of([1, 2048]) },
      { kind: "update-customer", customer, settings: { maxStreams: 0, maxKbps: null } },
      { kind: "update-channel", address, settings: { key: 10 } },
      grant(customer, address),
      { kind: "destroy-channel", address: SPORT },
    ];

    expect(await writeRows(link, writes)).toEqual(writes.map(() => ACCEPTED));

    expect(agent.keysOf(customer)).toEqual([9, 10, 2048]);
    expect(agent.customers.get(customer)).toMatchObject({ maxKbps: 8000, maxStreams: 0 });
    expect(agent.channels.all()).toMatchObject([
      { address: FILMS },
      { address, key: 10, networkPort: 4_194_316_032 },
    ]);
    await writeRows(link, [{ kind: "destroy-customer", customer }]);
    expect(agent.customers.all()).toEqual([]);
  });

  it("writes bitmaps in the OLT's bit order", async () => {
    const { agent, link } = await linkToAgent({ customers: [at(101)], switches: { bitOrder: "lsb" } });
    await writeRows(link, [{ kind: "bitmap", customer: at(101), bitmap: 1, keys: BitSet.of([1, 2047]) }]);
    expect(agent.keysOf(at(101))).toEqual([1, 2047]);
  });

  it("fails each refused write alone, with a reason in plain words", async () => {
    const { agent, link } = await linkToAgent({ channels: CHANNELS, customers: customers(4) });
    agent.refuseWrites([at(104)]);

    const outcomes = await writeRows(link, [
      grant(at(101)),
      grant(at(999)),
      grant(at(102), "239.9.9.9"),
      { kind: "update-customer", customer: at(103), settings: { maxKbps: 15, maxStreams: 9 } },
      grant(at(104)),
    ]);

    expect(outcomes.map((outcome) => ("reason" in outcome ? outcome.reason : outcome.status))).toEqual([
      "accepted",
      "The OLT does not have this customer.",
      expect.stringMatching(/refused the grant.*may not have this channel/),
      expect.stringMatching(/refused the bandwidth limit.*multiple of 10/),
      "The OLT has no room or resources left for the grant.",
    ]);
    expect(customers(4).map((customer) => agent.keysOf(customer))).toEqual([[5], [], [], []]);
    expect(agent.customers.get(at(103)).maxStreams).toBe(0);
  });

  it.each([V1, V2C])("soon learns that a community is read-only, on SNMPv$version", async ({ version }) => {
    const rows = customers(2000);
    const { agent, link } = await linkToAgent(
      { channels: CHANNELS, customers: rows },
      { credentials: { version, readCommunity: "public" } },
    );

    const outcomes = await writeRows(
      link,
      rows.map((customer) => grant(customer)),
    );

    expect(
      outcomes.filter((outcome) => "reason" in outcome && outcome.reason.includes("write community")),
    ).toHaveLength(2000);
    expect(agent.requests.length).toBeLessThan(30);
  });

  it("sends nothing that is invalid, empty, or needs a column that the OLT lacks", async () => {
    const switches = { secondBitmap: false, customerRowStatus: false, bandwidthLimits: false };
    const { agent, link } = await linkToAgent({ switches });
    const outcomes = await writeRows(link, [
      grant(at(101), "300.1.x.3"),
      grant(at(0)),
      { kind: "update-channel", address: SPORT, settings: { vci: 5 } },
      { kind: "bitmap", customer: at(101), bitmap: 2, keys: BitSet.empty },
      { kind: "destroy-customer", customer: at(101) },
      { kind: "update-customer", customer: at(101), settings: { maxKbps: 10 } },
    ]);
    expect(outcomes.map((outcome) => ("reason" in outcome ? outcome.reason : outcome.status))).toEqual([
      "300.1.x.3 is not a multicast (class D) address.",
      "0.0 is not a valid ONU and port.",
      "vci must be a whole number from 32 to 65535, not 5.",
      expect.stringContaining("does not have untimedEntitlements2"),
      expect.stringContaining("does not have customerRowStatus"),
      "accepted",
    ]);
    expect(agent.requests).toEqual([]);
  });

  it("calls the writes of a failed commit uncertain", async () => {
    const { link } = await linkToAgent({
      channels: CHANNELS,
      customers: customers(2),
      switches: { setFault: "undoFailed" },
    });
    const outcomes = await writeRows(
      link,
      customers(2).map((customer) => grant(customer)),
    );
    expect(outcomes).toMatchObject(customers(2).map(() => ({ status: "uncertain", error: "undoFailed" })));
  });

  it("neither repeats a creation whose answer was lost, nor builds on it", async () => {
    const { agent, link } = await linkToAgent({ channels: CHANNELS }, { timeoutMs: 100 });
    agent.afterRequest(() => "drop");
    expect(await writeRows(link, [create(at(101)), grant(at(101))])).toEqual([
      { status: "timed-out" },
      { status: "unsent" },
    ]);
    await expect.poll(() => agent.customers.all()).toHaveLength(1);
    expect(agent.requests).toHaveLength(1);
  });
});

describe.each([
  [false, V2C],
  [true, V2C],
  [true, V1],
])("creating rows, where createAndWaitOnly is %s, with %j", (createAndWaitOnly, credentials) => {
  const start = (switches = {}) =>
    linkToAgent({ switches: { createAndWaitOnly, ...switches } }, { credentials });

  it("ends in the wanted state, and remembers the way", async () => {
    const { agent, link, session } = await start();
    const states = ["locked", "unlocked", "unlocked", "locked"] as const;

    const outcomes = await writeRows(
      link,
      states.map((state, i) => create(at(101 + i), state)),
    );

    expect(outcomes).toEqual(states.map(() => ACCEPTED));
    expect(agent.customers.all()).toMatchObject(
      states.map((adminState) => ({
        adminState,
        rowState: adminState === "locked" ? "notInService" : "active",
        isWaiting: false,
        maxKbps: 8000,
        keys: BitSet.of([5, 3000]),
      })),
    );
    expect(session.tuning().createAndWait).toBe(createAndWaitOnly);
    expect(agent.requests.filter(({ outcome }) => outcome !== "noError")).toHaveLength(
      Number(createAndWaitOnly),
    );
  });

  it("leaves nothing of a row that is refused, and does not touch one that exists", async () => {
    const { agent, link } = await start();
    agent.customers.put({ ...at(102), keys: [8] });
    const outcomes = await writeRows(link, [
      create(at(101), "unlocked", 15),
      create(at(102)),
      create(at(103)),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(["refused", "refused", "accepted"]);
    expect(agent.customers.all()).toMatchObject([{ port: 102, keys: BitSet.of([8]) }, { port: 103 }]);
  });

  it("sends no column that the OLT lacks", async () => {
    const { agent, link } = await start({
      secondBitmap: false,
      bandwidthLimits: false,
      customerAdminStatus: false,
    });
    expect(await writeRows(link, [create(at(101))])).toEqual([ACCEPTED]);
    expect(agent.customers.get(at(101))).toMatchObject({ rowState: "active", keys: BitSet.of([5]) });
  });
});

describe("creating a row in steps", () => {
  it.each([
    [1, "accepted", ["active"]],
    [2, "timed-out", []],
    [3, "timed-out", []],
  ])("leaves no half-made row when the answer to step %i is lost", async (lost, status, rowStates) => {
    const { agent, link } = await linkToAgent({}, { timeoutMs: 500, tuning: { createAndWait: true } });
    agent.afterRequest(() => (agent.requests.length === lost ? "drop" : undefined));
    expect(await writeRows(link, [create(at(101))])).toEqual([{ status }]);
    expect(agent.customers.all().map(({ rowState }) => rowState)).toEqual(rowStates);
  });
});
