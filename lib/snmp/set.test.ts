import { describe, expect, it } from "vitest";
import {
  integer,
  startScriptedAgent,
  type Asked,
  type Script,
  type ScriptedAgent,
} from "@/test/snmp/scripted-agent";
import { freeUdpPort } from "@/test/snmp/snmpd";
import { connect, V1 } from "@/test/snmp/test-session";
import { TAG, type ErrorStatus } from "./pdu";
import type { SnmpSession } from "./session";
import { SetPacker } from "./set";
import { describeTuning } from "./tuning";

const COLUMN = "1.3.6.1.4.1.99.1";
const rowsTo = (count: number) => Array.from({ length: count }, (_, row) => row);
const rowsOf = ({ varbinds }: Asked) => varbinds.map(({ oid }) => Number(oid.split(".").at(-1)));
const setsOf = ({ requests }: ScriptedAgent) => requests.filter(({ operation }) => operation === "set");

function serve(script?: Script, rows = 0) {
  const objects = Object.fromEntries(rowsTo(rows).map((row) => [`${COLUMN}.${row}`, integer(0)]));
  return startScriptedAgent(objects, (asked, right) =>
    asked.operation === "set" ? script?.(asked, right) : undefined,
  );
}

/** Answers `status` to any SET with one of these rows in it. */
function refusing(isBad: (row: number) => boolean, status: ErrorStatus, { blame = true } = {}): Script {
  return (asked) => {
    const at = rowsOf(asked).findIndex(isBad);
    return at === -1 ? undefined : { status, errorIndex: blame ? at + 1 : 0 };
  };
}

async function write(session: SnmpSession, rows: number, varbindsEach = 1) {
  const assignments = rowsTo(rows).map((row) => ({
    varbinds: rowsTo(varbindsEach).map((i) => ({
      oid: `1.3.6.1.4.1.99.${i + 1}.${row}`,
      type: TAG.integer,
      value: 1,
    })),
  }));
  const outcomes = await new SetPacker(session).send(assignments, "rows");
  return outcomes.map((outcome) =>
    "error" in outcome ? `${outcome.status} ${outcome.error}` : outcome.status,
  );
}

const all = (rows: number, outcome: string) => rowsTo(rows).map(() => outcome);

describe("SetPacker", () => {
  it("fills each datagram, and keeps an assignment's varbinds together", async () => {
    const agent = await serve();
    expect(await write(connect(agent), 200, 3)).toEqual(all(200, "accepted"));
    expect(agent.requests.length).toBeLessThanOrEqual(10);
    expect(Math.max(...agent.replyBytes)).toBeLessThanOrEqual(1472);
    expect(agent.requests.flatMap((asked) => [...new Set(rowsOf(asked))]).sort((a, b) => a - b)).toEqual(
      rowsTo(200),
    );
  });

  it("fails only what was refused, and sends the rest again", async () => {
    const agent = await serve(refusing((row) => row === 1, "inconsistentValue"));
    expect(await write(connect(agent), 3, 2)).toEqual(["accepted", "refused inconsistentValue", "accepted"]);
    expect(agent.requests.map(rowsOf)).toEqual([
      [0, 0, 1, 1, 2, 2],
      [0, 0, 2, 2],
    ]);
  });

  it.each([
    ["genErr", true],
    ["wrongValue", false],
  ] as const)("finds the one write behind %s by halving, and blames no size", async (status, blame) => {
    const agent = await serve(refusing((row) => row === 21, status, { blame }));
    const session = connect(agent);
    expect(await write(session, 64)).toEqual(all(64, "accepted").with(21, `refused ${status}`));
    expect(agent.requests).toHaveLength(13);
    expect(session.tuning().limits).toEqual({});
  });

  it.each(["tooBig", "genErr", "resourceUnavailable"] as const)(
    "remembers the size that works after %s",
    async (status) => {
      const agent = await serve(({ varbinds }) => (varbinds.length > 10 ? { status } : undefined));
      const first = connect(agent);
      expect(await write(first, 300)).toEqual(all(300, "accepted"));
      expect(describeTuning(first.tuning()).join()).toMatch(/Each SET carries at most ([5-9]|10) values/);
      agent.requests.length = 0;

      expect(await write(connect(agent, { tuning: first.tuning() }), 30)).toEqual(all(30, "accepted"));
      expect(agent.requests.flatMap(rowsOf)).toHaveLength(30);
    },
  );

  it.each(["commitFailed", "undoFailed"] as const)(
    "leaves a whole PDU uncertain after %s",
    async (status) => {
      const agent = await serve(refusing((row) => row === 1, status));
      expect(await write(connect(agent), 3)).toEqual(all(3, `uncertain ${status}`));
      expect(agent.requests).toHaveLength(1);
    },
  );

  it("takes genErr on SNMPv1 for the commitFailed that it may be", async () => {
    const agent = await serve(refusing((row) => row === 1, "genErr"));
    expect(await write(connect(agent, { credentials: V1 }), 2)).toEqual(["accepted", "uncertain genErr"]);
  });
});

describe("SetPacker, when no answer comes,", () => {
  it("sends nothing twice, and stops after three silences in a row", async () => {
    const agent = await serve(() => null);
    const session = connect(agent, { timeoutMs: 50 });
    const outcomes = await write(session, 5000);

    const timedOut = rowsTo(5000).filter((row) => outcomes[row] === "timed-out");
    await expect.poll(() => agent.requests.flatMap(rowsOf).sort((a, b) => a - b)).toEqual(timedOut);
    expect(new Set(outcomes)).toEqual(new Set(["timed-out", "unsent"]));
    expect(agent.requests.length).toBeLessThanOrEqual(3 * 4);
    expect(describeTuning(session.tuning())).toEqual([]);
  });

  it("does not throw at a closed port", async () => {
    const outcomes = await write(connect({ port: await freeUdpPort() }), 5000);
    expect(new Set(outcomes)).toEqual(new Set(["timed-out", "unsent"]));
  });

  it("learns that large SETs are dropped while small ones pass", async () => {
    const agent = await serve(({ varbinds }) => (varbinds.length > 10 ? null : undefined));
    const first = connect(agent, { timeoutMs: 300, maxOutstanding: 1 });
    expect((await write(first, 200)).slice(-50)).toEqual(all(50, "accepted"));
    const second = connect(agent, { timeoutMs: 300, maxOutstanding: 1, tuning: first.tuning() });
    await write(second, 200);
    // Trials of a larger size fall due, ever more seldom.
    expect(second.traffic().timeouts).toBeLessThanOrEqual(2);
    expect(describeTuning(second.tuning()).join()).toMatch(/Each SET carries at most ([5-9]|10) values/);
  });

  it("blames no size for one lost SET of a size that has passed", async () => {
    let sets = 0;
    const session = connect(await serve(() => (++sets === 3 ? null : undefined)), {
      timeoutMs: 500,
      maxOutstanding: 1,
    });
    expect(await write(session, 400)).toContain("timed-out");
    expect(session.tuning().limits).toEqual({});
  });

  it("waits longer once a SET has been answered late, until SETs are quick again", async () => {
    const agent = await serve(() => ({ delayMs: 400 }));
    const session = connect(agent, { timeoutMs: 200 });
    expect(await write(session, 1)).toEqual(["timed-out"]);
    await expect.poll(() => session.tuning().setWaitMs).toBeGreaterThan(400);
    expect(await write(session, 1)).toEqual(["accepted"]);

    agent.script = undefined;
    await expect.poll(() => write(session, 500).then(() => session.tuning().setWaitMs)).toBeNull();
  });
});

describe("SetPacker, when everything is refused,", () => {
  it.each(["noAccess", "notWritable", "authorizationError"] as const)(
    "soon stops asking after %s",
    async (status) => {
      const agent = await serve(refusing(() => true, status, { blame: status !== "authorizationError" }));
      expect(await write(connect(agent), 5000)).toEqual(all(5000, `refused ${status}`));
      expect(agent.requests.length).toBeLessThan(30);
    },
  );

  it("soon stops asking when SNMPv1 says noSuchName of rows that it has", async () => {
    const agent = await serve(
      refusing(() => true, "noSuchName"),
      5000,
    );
    expect(await write(connect(agent, { credentials: V1 }), 5000)).toEqual(all(5000, "refused noSuchName"));
    expect(setsOf(agent).length).toBeLessThan(40);
  });

  it("goes on when SNMPv1 says it of rows that are missing", async () => {
    const agent = await serve(refusing((row) => row < 30, "noSuchName"));
    expect(await write(connect(agent, { credentials: V1 }), 40)).toEqual([
      ...all(30, "refused noSuchName"),
      ...all(10, "accepted"),
    ]);
  });

  it.each(["noAccess", "notWritable"] as const)(
    "goes on when %s is only for the first rows",
    async (status) => {
      const agent = await serve(refusing((row) => row < 30, status));
      expect(await write(connect(agent), 40)).toEqual([
        ...all(30, `refused ${status}`),
        ...all(10, "accepted"),
      ]);
    },
  );
});
