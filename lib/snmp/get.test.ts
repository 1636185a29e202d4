import { describe, expect, it } from "vitest";
import { integer, startScriptedAgent, type Script } from "@/test/snmp/scripted-agent";
import { connect, failureOf, V1, V2C } from "@/test/snmp/test-session";
import { getMany } from "./get";
import type { SnmpSession } from "./session";
import { numberOf } from "./values";

const COLUMN = "1.3.6.1.4.1.99.1";
const ROWS = Array.from({ length: 200 }, (_, i) => 200 - i);
const EXPECTED = ROWS.map((row) => (row % 50 === 0 ? null : row));

function serve(script?: Script) {
  const present = EXPECTED.filter((row) => row !== null);
  return startScriptedAgent(
    Object.fromEntries(present.map((row) => [`${COLUMN}.${row}`, integer(row)])),
    script,
  );
}

async function read(session: SnmpSession) {
  const wanted = ROWS.map((row) => ({ oid: `${COLUMN}.${row}`, valueBytes: 5 }));
  return (await getMany(session, wanted, "rows")).map(numberOf);
}

describe("getMany", () => {
  it.each([
    [V2C, 3],
    [V1, 7],
  ])("packs GETs and answers in order, with the missing marked, on %j", async (credentials, requests) => {
    const agent = await serve();
    expect(await read(connect(agent, { credentials }))).toEqual(EXPECTED);
    expect(agent.requests).toHaveLength(requests);
  });

  it.each([
    ["tooBig", V2C, { status: "tooBig" }],
    ["tooBig on SNMPv1", V1, { status: "tooBig" }],
    ["genErr", V2C, { status: "genErr" }],
    ["silence", V2C, null],
  ] as const)("learns the size that works from %s", async (_, credentials, answer) => {
    const agent = await serve(({ varbinds }) => (varbinds.length > 9 ? answer : undefined));
    const options = { credentials, timeoutMs: 80, retries: 1 };
    const first = connect(agent, options);
    expect(await read(first)).toEqual(EXPECTED);
    agent.requests.length = 0;

    expect(await read(connect(agent, { ...options, tuning: first.tuning() }))).toEqual(EXPECTED);
    // Trials go a little beyond the limit, but nothing starts from the top again.
    expect(Math.max(...agent.requests.map(({ varbinds }) => varbinds.length))).toBeLessThan(40);
  });

  it("waits for a slow reply before it blames the size", async () => {
    const session = connect(
      await serve(({ varbinds }) => (varbinds.length > 1 ? { delayMs: 250 } : undefined)),
      { timeoutMs: 150, retries: 0 },
    );
    expect(await read(session)).toEqual(EXPECTED);
    expect(session.tuning().limits).toEqual({});
  });

  it("fails when one instance cannot be read, and does not call it missing", async () => {
    const agent = await serve(({ varbinds }) =>
      varbinds.some(({ oid }) => oid === `${COLUMN}.7`) ? { status: "genErr" } : undefined,
    );
    const session = connect(agent);
    expect((await failureOf(read(session))).code).toBe("refused");
    expect(session.tuning().limits).toEqual({});
  });
});
