import { lookup } from "node:dns/promises";
import { describe, expect, it, vi } from "vitest";
import { startScriptedAgent, type Script } from "@/test/snmp/scripted-agent";
import { connect, failureOf, GET_UPTIME, IMPATIENT, V1 } from "@/test/snmp/test-session";
import { TAG } from "./pdu";
import { parseTraffic } from "./traffic";

// The names in these tests are resolved here, so that no query leaves the machine.
vi.mock("node:dns/promises", () => ({ lookup: vi.fn() }));
const resolver = vi.mocked<(host: string, options: { all: true }) => Promise<unknown>>(lookup);

const WRITE = [{ oid: "1.3.6.1.2.1.1.6.0", type: TAG.integer, value: 1 }];
const GET_NAME = { ...GET_UPTIME, oids: ["1.3.6.1.2.1.1.5.0"], what: "sysName" };
const BOTH_FAMILIES = [
  { address: "::1", family: 6 },
  { address: "127.0.0.1", family: 4 },
];
const silent: Script = () => null;

describe("addresses", () => {
  it.each(["::1", "[::1]"])("reaches %s", async (host) => {
    const { port } = await startScriptedAgent({}, undefined, { host: "::1" });
    const session = connect({ host, port });
    expect((await session.read(GET_UPTIME)).status).toBe("noError");
    expect(session.target).toBe(`[::1]:${port}`);
  });

  it("tries the other family when the first one's port is closed", async () => {
    const { port } = await startScriptedAgent();
    resolver.mockResolvedValueOnce(BOTH_FAMILIES);
    const session = connect({ host: "olt.test", port }, { retries: 0 });
    expect((await session.read(GET_UPTIME)).status).toBe("noError");
  });

  it("tries the other family when the first is silent, and stays with it", async () => {
    const { port } = await startScriptedAgent();
    const mute = await startScriptedAgent({}, silent, { host: "::1", port });
    resolver.mockResolvedValueOnce(BOTH_FAMILIES);
    const session = connect({ host: "olt.test", port }, { timeoutMs: 300, retries: 0 });

    expect((await session.set(WRITE, "sysLocation"))?.status).toBe("noError");
    await session.read(GET_UPTIME);

    expect(mute.requests.map(({ operation }) => operation)).toEqual(["get"]);
  });

  it("names a host that does not resolve", async () => {
    resolver.mockRejectedValueOnce(new Error("ENOTFOUND"));
    const error = await failureOf(connect({ host: "olt.test", port: 161 }).read(GET_UPTIME));
    expect(error).toMatchObject({ code: "unknown-host", unreachable: true });
    expect(error.message).toContain("olt.test");
  });
});

describe("communities", () => {
  it.each([
    [V1, ["public", "private"]],
    [{ version: "2c", readCommunity: "public" }, ["public", "public"]],
  ] as const)("reads and writes with %j", async (credentials, communities) => {
    const agent = await startScriptedAgent();
    const session = connect(agent, { credentials });
    await session.read(GET_UPTIME);
    await session.set(WRITE, "sysLocation");
    expect(agent.requests).toMatchObject(
      communities.map((community) => ({ community, version: credentials.version })),
    );
  });
});

describe("silence", () => {
  it.each([
    [GET_UPTIME, 3],
    [GET_NAME, 4],
  ])(
    "costs the retries and at most one more request, and the error mentions the community",
    async (request, requests) => {
      const agent = await startScriptedAgent({}, silent);
      const session = connect(agent, IMPATIENT);

      const error = await failureOf(session.read(request));

      expect(error).toMatchObject({ code: "silent", unreachable: true });
      expect(error.message).toMatch(new RegExp(`127.0.0.1:${agent.port} did not answer.*community`));
      expect(session.traffic()).toMatchObject({
        requests,
        timeouts: requests,
        answers: 0,
        lastAnswerAt: null,
      });
    },
  );

  it("is told apart from one request that goes unanswered", async () => {
    const agent = await startScriptedAgent({}, ({ varbinds }) =>
      varbinds[0]?.oid === GET_NAME.oids[0] ? null : undefined,
    );
    const error = await failureOf(connect(agent, { timeoutMs: 200, retries: 0 }).read(GET_NAME));
    expect(error).toMatchObject({ code: "unanswered", unreachable: false });
  });

  it("ends with a late answer to an earlier attempt", async () => {
    let requests = 0;
    const agent = await startScriptedAgent({}, () => (requests++ === 0 ? { delayMs: 150 } : null));
    const session = connect(agent, { timeoutMs: 50, retries: 10 });
    await session.read(GET_UPTIME);
    expect(session.traffic().recent.at(-1)?.outcome).toBe("late");
  });
});

describe("limits", () => {
  it("keeps reads and writes within maxOutstanding, in the order they came", async () => {
    const agent = await startScriptedAgent({}, () => ({ delayMs: 5 }));
    const session = connect(agent, { maxOutstanding: 2 });
    const names = Array.from({ length: 12 }, (_, i) => `1.3.6.1.2.1.1.${i + 10}.0`);

    const reads = names.map((oid) => session.read({ ...GET_NAME, oids: [oid] }));
    await Promise.all([...reads, session.set(WRITE, "sysLocation")]);

    expect(agent.mostOutstanding).toBeLessThanOrEqual(2);
    expect(agent.requests.map(({ varbinds }) => varbinds[0]?.oid)).toEqual([...names, WRITE[0]?.oid]);
  });
});

describe("aborting", () => {
  const FOREVER = { timeoutMs: 600_000, maxOutstanding: 1 };

  it("ends requests that are under way or queued, and sends no more", async () => {
    const agent = await startScriptedAgent({}, silent);
    const controller = new AbortController();
    const session = connect(agent, { ...FOREVER, signal: controller.signal });
    const failures = [failureOf(session.read(GET_UPTIME)), failureOf(session.set(WRITE, "sysLocation"))];
    await expect.poll(() => agent.requests.length).toBe(1);

    controller.abort();

    const errors = await Promise.all([...failures, failureOf(session.read(GET_UPTIME))]);
    expect(errors.map(({ code }) => code)).toEqual(["aborted", "aborted", "aborted"]);
    expect(session.traffic().requests).toBe(1);
  });

  it("does not wait for a name server", async () => {
    resolver.mockReturnValueOnce(new Promise(() => {}));
    const session = connect({ host: "olt.test", port: 161 }, FOREVER);
    const failure = failureOf(session.read(GET_UPTIME));
    session.close();
    expect((await failure).code).toBe("aborted");
  });
});

describe("traffic", () => {
  it("goes on from an earlier session, and keeps the newest 50 requests", async () => {
    const agent = await startScriptedAgent({}, ({ operation }) =>
      operation === "set" ? { status: "noAccess" } : undefined,
    );
    const earlier = connect(agent);
    for (let i = 0; i < 60; i++) await earlier.read(GET_UPTIME);

    const session = connect(agent, { traffic: JSON.parse(JSON.stringify(earlier.traffic())) });
    expect(session.traffic()).toEqual(earlier.traffic());
    await session.set(WRITE, "sysLocation");

    const traffic = session.traffic();
    expect(parseTraffic(traffic)).toEqual(traffic);
    expect(traffic).toMatchObject({
      requests: 61,
      answers: 61,
      timeouts: 0,
      roundTripMs: expect.any(Number) as number,
    });
    expect(traffic.bytesReceived).toBe(agent.replyBytes.reduce((sum, bytes) => sum + bytes));
    expect(traffic.recent).toHaveLength(50);
    expect(traffic.recent.slice(0, 2)).toMatchObject([
      { operation: "set", what: "sysLocation", size: 1, outcome: "noAccess" },
      { operation: "get", what: "sysUpTime", size: 1, outcome: "ok" },
    ]);
  });
});
