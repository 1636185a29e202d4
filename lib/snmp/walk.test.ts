import { describe, expect, it } from "vitest";
import { integer, marker, octets, startScriptedAgent, type Script } from "@/test/snmp/scripted-agent";
import { connect, failureOf, V1 } from "@/test/snmp/test-session";
import type { Column } from "./column-reader";
import { TAG } from "./pdu";
import type { SnmpSession } from "./session";
import { describeTuning } from "./tuning";
import { walkColumns } from "./walk";

const ENTRY = "1.3.6.1.4.1.99.1";
const [SPEED, NAME, BITS] = [`${ENTRY}.1`, `${ENTRY}.2`, `${ENTRY}.3`];
const COLUMNS: Column[] = [
  { name: "speed", oid: SPEED, kind: "number" },
  { name: "name", oid: NAME, kind: "text" },
  { name: "bits", oid: BITS, kind: "bitmap" },
];
const QUICK = { timeoutMs: 80, retries: 1 };

const rowsTo = (last: number) => Array.from({ length: last }, (_, i) => i + 1);

function serve(rows: number, script?: Script, has: (oid: string, row: number) => boolean = () => true) {
  const values = { [SPEED]: integer(1000), [NAME]: octets("port"), [BITS]: octets(new Uint8Array(256)) };
  const cells = Object.entries(values).flatMap(([oid, value]) =>
    rowsTo(rows)
      .filter((row) => has(oid, row))
      .map((row) => [`${oid}.${row}`, value] as const),
  );
  return startScriptedAgent(Object.fromEntries(cells), script);
}

/** The rows of each column. */
async function walk(session: SnmpSession, onProgress?: (rows: number) => void) {
  const columns = await walkColumns(session, { what: "ports", sample: "1", columns: COLUMNS, onProgress });
  return columns.map((cells) => cells.map(([instance]) => Number(instance)));
}

const whole = (rows: number) => COLUMNS.map(() => rowsTo(rows));

/** Scripts the requests that go on from one of a column's rows. */
function within(column: string, script: Script): Script {
  return (asked, right) =>
    asked.varbinds[0]?.oid.startsWith(`${column}.`) ? script(asked, right) : undefined;
}

describe("a walk", () => {
  it("fills its datagrams without passing one Ethernet frame, and learns nothing from a good agent", async () => {
    const agent = await serve(600);
    const session = connect(agent, { maxOutstanding: 1 });
    const progress: number[] = [];

    expect(await walk(session, (rows) => progress.push(rows))).toEqual(whole(600));

    const sizes = agent.replyBytes.toSorted((a, b) => a - b);
    expect(sizes[Math.floor(sizes.length / 10)]).toBeGreaterThan(1300);
    // Only the reply that runs on into the next column, whose cells are larger, can be longer.
    expect(sizes.at(-3)).toBeLessThanOrEqual(1472);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(600);
    expect(describeTuning(session.tuning())).toEqual([]);
  });

  it("shares a long column between lanes, at the cost of a few requests", async () => {
    const [alone, shared] = [await serve(1000), await serve(1000, () => ({ delayMs: 1 }))];
    await walk(connect(alone, { maxOutstanding: 1 }));

    expect(await walk(connect(shared, { maxOutstanding: 3 }))).toEqual(whole(1000));

    const asked = shared.requests.map(({ varbinds }) => varbinds[0]?.oid ?? "");
    const rows = asked
      .filter((oid) => oid.startsWith(`${BITS}.`))
      .map((oid) => Number(oid.split(".").at(-1)));
    expect(rows).not.toEqual(rows.toSorted((a, b) => a - b));
    expect(shared.requests.length).toBeLessThan(alone.requests.length * 1.15);
    expect(shared.mostOutstanding).toBeLessThanOrEqual(3);
  });

  it("reads sparse and empty columns", async () => {
    const agent = await serve(900, undefined, (oid, row) => oid === SPEED || (oid === BITS && row % 3 === 0));
    expect(await walk(connect(agent))).toEqual([rowsTo(900), [], rowsTo(300).map((row) => row * 3)]);
  });

  it("uses GETNEXT on SNMPv1, up to the end of the agent's objects", async () => {
    const agent = await serve(40);
    expect(await walk(connect(agent, { credentials: V1 }))).toEqual(whole(40));
    expect(agent.requests.map(({ operation }) => operation)).not.toContain("getBulk");
  });

  it.each([SPEED, NAME, BITS])("asks again where %s seemed to end, and did not", async (column) => {
    let lapses = 0;
    const ending: Script = ({ varbinds }) =>
      lapses++ === 0
        ? { varbinds: varbinds.map(({ oid }) => ({ oid, ...marker(TAG.endOfMibView) })) }
        : undefined;
    expect(await walk(connect(await serve(200, within(column, ending))))).toEqual(whole(200));
  });

  it("finishes a table whose rows come out of order", async () => {
    const order = rowsTo(400).map((row) => ((row * 37) % 400) + 1);
    const chain = COLUMNS.flatMap(({ oid }) => [oid, ...order.map((row) => `${oid}.${row}`)]);
    const agent = await serve(0, ({ operation, varbinds }) => {
      if (operation === "get") return undefined;
      const following = chain
        .slice(chain.indexOf(varbinds[0]?.oid ?? "") + 1)
        .filter((oid) => !COLUMNS.some((column) => column.oid === oid));
      return { varbinds: [...following, "1.3.6.1.9"].slice(0, 5).map((oid) => ({ oid, ...integer(1) })) };
    });
    const columns = await walk(connect(agent));
    expect(columns.map((rows) => rows.toSorted((a, b) => a - b))).toEqual(whole(400));
  });
});

describe("a walk fails, and gives nothing,", () => {
  it.each([1, 4])("on a cycle, with %i outstanding", async (maxOutstanding) => {
    const script = within(BITS, (_, { varbinds }) => ({
      varbinds: varbinds.map((each) =>
        each.tag === TAG.endOfMibView ? { oid: `${BITS}.7`, ...octets("") } : each,
      ),
    }));
    const error = await failureOf(walk(connect(await serve(1000, script), { maxOutstanding })));
    expect(error).toMatchObject({ code: "cycle", unreachable: false });
    expect(error.message).toContain("bits came back to row 7");
  });

  it.each<[string, Script]>([
    [
      "ends",
      ({ varbinds }) => ({ varbinds: varbinds.map(({ oid }) => ({ oid, ...marker(TAG.endOfMibView) })) }),
    ],
    ["jumps past the table", () => ({ varbinds: [{ oid: "1.3.6.1.6.1.0", ...integer(1) }] })],
  ])("when the agent %s in mid-column", async (_, script) => {
    const error = await failureOf(walk(connect(await serve(200, within(NAME, script)))));
    expect(error.code).toBe("broken-off");
  });

  it("on noSuchName in mid-column, also on SNMPv1", async () => {
    const agent = await serve(
      5,
      within(NAME, () => ({ status: "noSuchName", errorIndex: 1 })),
    );
    expect((await failureOf(walk(connect(agent, { credentials: V1 })))).code).toBe("refused");
  });

  it("when a proxy passes over a table that it cannot reach", async () => {
    const agent = await serve(0, ({ operation }) => (operation === "get" ? { status: "genErr" } : undefined));
    expect((await failureOf(walk(connect(agent)))).code).toBe("refused");
  });

  it("on genErr that GETNEXT meets too", async () => {
    const agent = await serve(
      200,
      within(NAME, () => ({ status: "genErr" })),
    );
    expect((await failureOf(walk(connect(agent)))).message).toContain("genErr when asked for name");
  });

  it("when the OLT falls silent, and then blames no size", async () => {
    let requests = 0;
    const session = connect(await serve(500, () => (++requests > 20 ? null : undefined)), QUICK);
    expect(await failureOf(walk(session))).toMatchObject({ code: "silent", unreachable: true });
    expect(session.tuning().limits).toEqual({});
  });

  it("past the row limit", async () => {
    const agent = await serve(101);
    expect(await walk(connect(agent, { walkRowLimit: 101 }))).toEqual(whole(101));
    const error = await failureOf(walk(connect(agent, { walkRowLimit: 100 })));
    expect(error.code).toBe("row-limit");
    expect(error.message).toMatch(/ports .* limit of 100 rows/);
  });

  it("past the time limit, though a request is still waiting", async () => {
    const session = connect(await serve(5, () => null), { timeoutMs: 600_000, walkSecondsLimit: 0.05 });
    const error = await failureOf(walk(session));
    expect(error.code).toBe("time-limit");
    expect(error.message).toContain("limit of 0.05 s");
  });
});

describe("a walk adapts, and the next one starts from there,", () => {
  const bulk =
    (when: (repetitions: number) => boolean, answer: ReturnType<Script>): Script =>
    ({ operation, repetitions }) =>
      operation === "getBulk" && when(repetitions) ? answer : undefined;

  it.each<[string, Script, RegExp]>([
    [
      "large GETBULKs are tooBig",
      bulk((count) => count > 10, { status: "tooBig" }),
      /at most (\d|10) numbers/,
    ],
    ["large GETBULKs get no answer", bulk((count) => count > 10, null), /at most (\d|10) numbers/],
    ["GETBULK gets no answer", bulk(() => true, null), /Walks use GETNEXT/],
    ["GETBULK gets genErr", bulk(() => true, { status: "genErr" }), /Walks use GETNEXT/],
  ])("when %s", async (_, script, adapted) => {
    let failures = 0;
    const agent = await serve(120, (asked, right) => {
      const answer = script(asked, right);
      if (answer !== undefined) failures++;
      return answer;
    });
    const first = connect(agent, QUICK);
    expect(await walk(first)).toEqual(whole(120));
    expect(describeTuning(first.tuning()).join()).toMatch(adapted);
    const failuresAtFirst = failures;

    expect(await walk(connect(agent, { ...QUICK, tuning: first.tuning() }))).toEqual(whole(120));
    expect(failures - failuresAtFirst).toBeLessThan(failuresAtFirst);
  });

  it.each([0, 5])("when one column is slower than the timeout, with %i retries", async (retries) => {
    const agent = await serve(5, ({ varbinds }) =>
      varbinds[0]?.oid.startsWith(NAME) ? { delayMs: 300 } : undefined,
    );
    const first = connect(agent, { timeoutMs: 100, retries });
    expect(await walk(first)).toEqual(whole(5));
    expect(first.tuning().slowColumns.name).toBeGreaterThan(300);
    expect(first.tuning().limits.text).toBeUndefined();

    agent.script = undefined;
    const second = connect(agent, { tuning: first.tuning() });
    await walk(second);
    expect(second.tuning().slowColumns).toEqual({});
  });

  it("but a burst of loss leaves no trace", async () => {
    let lost = 0;
    const agent = await serve(
      2500,
      within(SPEED, () => (lost++ < 2 ? null : undefined)),
    );
    const session = connect(agent, { ...QUICK, maxOutstanding: 1 });
    expect(await walk(session)).toEqual(whole(2500));
    expect(agent.requests.some(({ repetitions }) => repetitions === 2)).toBe(true);
    expect(session.tuning().limits).toEqual({});
  });
});
