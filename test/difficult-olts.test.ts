// The whole product against real SNMP stacks, bad networks and faulty agents.
import { describe, expect, it, onTestFinished } from "vitest";
import { startAgent, type Agent, type AgentOptions } from "@/lib/agent/start-agent";
import type { Switches } from "@/lib/agent/switches";
import { getChange } from "@/lib/changes/get-change";
import { db } from "@/lib/db/client";
import { BitSet } from "@/lib/mib/bit-set";
import { CUSTOMER_COLUMNS, oidOf, ROOTS } from "@/lib/mib/channel-change";
import { describeTuning } from "@/lib/snmp/tuning";
import { useDatabase } from "./database";
import { change, connectOlt, settle, type Connection } from "./fleet";
import { startLossyRelay } from "./snmp/lossy-relay";
import { engineConfig, startSnmpd, V3, V3_CONFIG, withoutSnmpd } from "./snmp/snmpd";
import { V1 } from "./snmp/test-session";

useDatabase();

type Olt = Awaited<ReturnType<typeof connectOlt>>;

/** Generated channels whose keys, 1 and 2048, are in different bitmaps. */
const [FILM, SPORT] = ["239.1.0.1", "239.1.0.2"];
const KEYS = [1, 2048];
const CUSTOMERS = 30;
const SHORT_TIMEOUT = { timeoutMs: 100, retries: 2 };

async function start(options: AgentOptions = {}) {
  const agent = await startAgent({ customers: CUSTOMERS, channels: 20, ...options });
  onTestFinished(agent.close);
  return agent;
}

const keysOn = (agent: Agent) => agent.customers.all().map((customer) => agent.keysOf(customer));

async function expectSynced(olt: Olt, agent: Agent) {
  expect(await olt.view()).toMatchObject({
    lastSync: { status: "ok", error: null },
    counts: {
      channels: 20,
      customers: agent.customers.all().length,
      interfaces: agent.interfaces.all().length,
    },
  });
  const cached = await db().observedCustomer.findMany({ where: { oltId: olt.id }, orderBy: { port: "asc" } });
  expect(cached.map(({ keys }) => BitSet.fromBytes(keys).toArray())).toEqual(keysOn(agent));
}

/** Changes two channels for everybody, and checks the OLT itself, and then a fresh sync. */
async function expectChangeAndSync(olt: Olt, agent: Agent, action: "grant" | "revoke" = "grant") {
  const others = keysOn(agent).map((keys) => keys.filter((key) => !KEYS.includes(key)));
  const wanted = others.map((keys) => (action === "grant" ? [...keys, ...KEYS].sort((a, b) => a - b) : keys));
  expect(keysOn(agent)).not.toEqual(wanted);

  const { id, status } = await change({ action, channels: [FILM, SPORT], filter: { olt: olt.name } });
  if (status === "running") await settle();

  expect(await getChange({ id })).toMatchObject({ status: "confirmed", counts: { failed: 0, pending: 0 } });
  expect(keysOn(agent)).toEqual(wanted);
  await olt.sync();
  await expectSynced(olt, agent);
  expect(await olt.drift()).toEqual([]);
}

async function adaptedFor({ id }: Olt) {
  return describeTuning((await db().olt.findUniqueOrThrow({ where: { id } })).tuning).join(" ");
}

describe("sync and grant work", () => {
  it.each<[string, AgentOptions, Omit<Connection, "port">]>([
    ["over SNMPv1", {}, { snmp: V1 }],
    ["over IPv6", { host: "::1" }, { host: "::1" }],
    ["by host name", {}, { host: "localhost" }],
    [
      "in an SNMPv3 context",
      { users: [V3], switches: { context: "tv" } },
      { snmp: { ...V3, context: "tv" } },
    ],
    [
      "with ifIndex values past 2³¹, and the low bit first",
      { layout: "huge", switches: { bitOrder: "lsb", textEncoding: "latin1" } },
      { settings: { bitOrder: "lsb" } },
    ],
    [
      "with replies that stop early, and rows out of order",
      { switches: { bulkMaxVarbinds: 3, walkOrder: "swapped", sharedIfNames: true } },
      {},
    ],
    [
      "with sparse tables, trimmed bitmaps and text that ends in NUL",
      {
        root: "draft",
        switches: {
          sparse: true,
          trimBitmaps: true,
          textEncoding: "nulTerminated",
          missingAs: "noSuchObject",
        },
      },
      {},
    ],
  ])("%s", async (_, options, connection) => {
    const agent = await start(options);
    const olt = await connectOlt({ ...connection, port: agent.port });
    await expectSynced(olt, agent);
    await expectChangeAndSync(olt, agent);
    expect(await adaptedFor(olt)).toBe("");
  });

  it("within the limit on outstanding requests", async () => {
    const agent = await start({ switches: { maxConcurrent: 2, delayMs: 1 } });
    const olt = await connectOlt({ port: agent.port, settings: { maxOutstanding: 2 } });
    await expectChangeAndSync(olt, agent);
    expect(Math.max(...agent.requests.map(({ concurrent }) => concurrent))).toBe(2);
  });
});

describe("Lineup adapts, and remembers it,", () => {
  it.each<[string, Partial<Switches>, RegExp]>([
    ["to GETBULK that is tooBig", { bulkMaxVarbinds: 9, bulkOverflow: "tooBig" }, /at most \d numbers/],
    ["to large GETBULKs that vanish", { bulkMaxVarbinds: 9, bulkOverflow: "silent" }, /at most \d numbers/],
    ["to GETBULK that never answers", { getBulk: "silent" }, /Walks use GETNEXT/],
    ["to GETBULK that comes back empty", { getBulk: "empty" }, /Walks use GETNEXT/],
    ["to small messages", { maxReplyBytes: 484 }, /Each GET carries/],
    ["to SETs that are tooBig", { setMaxVarbinds: 5 }, /Each SET carries at most [3-5] values/],
    [
      "to SETs that get genErr",
      { setMaxVarbinds: 5, setOverflow: "genErr" },
      /Each SET carries at most [3-5]/,
    ],
    ["to SETs applied after the timeout", { setDelayMs: 250 }, /SETs are slow/],
  ])("%s", async (_, switches, adapted) => {
    const agent = await start({ switches });
    const olt = await connectOlt({ port: agent.port, settings: SHORT_TIMEOUT });
    await expectSynced(olt, agent);
    await expectChangeAndSync(olt, agent);
    expect(await adaptedFor(olt)).toMatch(adapted);
  });

  it("so that the next sync does not start with GETBULK again", async () => {
    const agent = await start({ customers: 5, switches: { getBulk: "genErr" } });
    const olt = await connectOlt({ port: agent.port });
    const bulkSizes = () =>
      agent.requests.filter(({ type }) => type === "getBulk").map(({ maxRepetitions }) => maxRepetitions);
    expect(Math.max(...bulkSizes())).toBeGreaterThan(10);
    agent.clearRequests();

    await olt.sync();

    expect(bulkSizes().filter((size) => size > 2)).toEqual([]);
  });

  it("to a column that is slower than the timeout", async () => {
    const agent = await start({ customers: 4, switches: { slowColumnMs: 380 } });
    const olt = await connectOlt({ port: agent.port, settings: SHORT_TIMEOUT });
    await expectSynced(olt, agent);
    await expectChangeAndSync(olt, agent);
    expect(await adaptedFor(olt)).toMatch(/for slow columns: .*untimedEntitlements1/);
  });
});

describe("a sync fails clearly, and the cache stays whole,", () => {
  it.each<[string, Partial<Switches>, RegExp]>([
    ["when OIDs go round", { walkOrder: "cycle" }, /goes round in a circle/],
    ["when the OLT is silent", { silent: true }, /did not answer/],
  ])("%s", async (_, switches, error) => {
    const agent = await start();
    const olt = await connectOlt({ port: agent.port, settings: SHORT_TIMEOUT });
    agent.setSwitches(switches);
    const { lastSync, counts } = await olt.sync();
    expect(lastSync?.error).toMatch(error);
    expect(counts.customers).toBe(CUSTOMERS);
  });

  it("past the row limit", async () => {
    const agent = await start();
    const olt = await connectOlt({ port: agent.port, settings: { walkRowLimit: 60 } });
    agent.customers.put(...Array.from({ length: 50 }, (_, i) => ({ onu: 0, port: i + 1 })));
    const { lastSync, counts } = await olt.sync();
    expect(lastSync?.error).toMatch(/customers .* limit of 60 rows/);
    expect(counts.customers).toBe(CUSTOMERS);
  });
});

describe("with a tenth of the datagrams", () => {
  it("lost, another duplicated and another late, sync, grant and revoke end right", async () => {
    const agent = await start({ customers: 100 });
    const relay = await startLossyRelay({ to: agent.port, share: 0.1, lateMs: 60, seed: 610 });
    const olt = await connectOlt({
      port: relay.port,
      settings: { timeoutMs: 30, retries: 8, maxOutstanding: 8 },
    });

    await expectSynced(olt, agent);
    await expectChangeAndSync(olt, agent);
    await expectChangeAndSync(olt, agent, "revoke");

    const { all, ...mishaps } = relay.counts;
    expect(Math.min(...Object.values(mishaps))).toBeGreaterThan(all / 20);
  });
});

describe.skipIf(withoutSnmpd)("through Net-SNMP's snmpd, over SNMPv3 with privacy,", () => {
  async function startProxy(agent: Agent, timeoutSeconds = 5) {
    const subtrees = [ROOTS.published, "1.3.6.1.2.1.2", "1.3.6.1.2.1.31"];
    const config = [
      ...V3_CONFIG,
      ...subtrees.map(
        (oid) => `proxy -v 2c -c private -t ${timeoutSeconds} -r 0 127.0.0.1:${agent.port} .${oid}`,
      ),
    ];
    const snmpd = await startSnmpd([...engineConfig(50), ...config]);
    onTestFinished(snmpd.close);
    return { snmpd, config };
  }

  it("Lineup syncs and grants, also after snmpd restarts with engineBoots reset", async () => {
    const agent = await start();
    const { snmpd, config } = await startProxy(agent);
    const olt = await connectOlt({ port: snmpd.port, snmp: V3 });
    await expectSynced(olt, agent);
    await expectChangeAndSync(olt, agent);

    await snmpd.restart([...engineConfig(1), ...config]);

    await expectChangeAndSync(olt, agent, "revoke");
  });

  it.each([
    ["in mid-walk", oidOf("published", CUSTOMER_COLUMNS.untimedEntitlements2, "1000001.110")],
    ["between two tables", oidOf("published", CUSTOMER_COLUMNS.maxMulticastStreams)],
  ])("a sync fails when snmpd loses the OLT behind it %s", async (_, lastRead) => {
    const agent = await start({ customers: 20 });
    const { snmpd } = await startProxy(agent, 1);
    const olt = await connectOlt({
      port: snmpd.port,
      snmp: V3,
      settings: { timeoutMs: 30_000, maxOutstanding: 8 },
    });
    agent.beforeRequest(({ oids }) => {
      if (oids.includes(lastRead)) agent.setSwitches({ silent: true });
    });

    const { lastSync, counts } = await olt.sync();

    expect(lastSync?.error).toContain("genErr when asked for customers");
    expect(counts.customers).toBe(20);
    expect(await olt.drift()).toEqual([]);
  });
});
