// Each group has two tests: that net-snmp still has the fault, and that a session does not.
// When an upgrade fails the first of a pair, the guard named in the title can go.
import { createCipheriv } from "node:crypto";
import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { inspect } from "node:util";
import { createSession, createV3Session, Version2c, type ResponseCallback, type Session } from "net-snmp";
import { describe, expect, it, onTestFinished } from "vitest";
import { decode, encode, integerBytes, oidBytes } from "@/test/snmp/ber";
import { integer, octets, startScriptedAgent, type Script } from "@/test/snmp/scripted-agent";
import { engineConfig, freeUdpPort, startSnmpd, V3, V3_CONFIG, withoutSnmpd } from "@/test/snmp/snmpd";
import { connect, failureOf, GET_UPTIME, IMPATIENT } from "@/test/snmp/test-session";
import { TAG } from "./pdu";
import type { SnmpSession } from "./session";
import { usmUserOf } from "./usm-user";
import { numberOf } from "./values";
import { walkColumns } from "./walk";

const COLUMN = "1.3.6.1.4.1.99.1";
const CELL = `${COLUMN}.1`;
const TABLE = Object.fromEntries(
  Array.from({ length: 30 }, (_, i) => [`${COLUMN}.${i + 1}`, octets(`row ${i + 1}`)]),
);
const GET_CELL = { operation: "get" as const, oids: [CELL], what: "a cell" };
const WRITE = { oid: CELL, type: TAG.integer, value: 1 };

/** The package by itself. `thrown` settles with what would have been an uncaught exception. */
function bare({ port }: { port: number }, { v3 = false, timeout = 10_000 } = {}) {
  const socket: Socket = createSocket("udp4");
  const thrown = new Promise((resolve) => {
    const emit = socket.emit.bind(socket) as (...event: unknown[]) => boolean;
    socket.emit = (...event: unknown[]) => {
      try {
        return emit(...event);
      } catch (error) {
        resolve(error);
        return true;
      }
    };
  });
  const options = { port, timeout, dgramModule: { createSocket: () => socket } };
  const session = v3
    ? createV3Session("127.0.0.1", usmUserOf(V3), options)
    : createSession("127.0.0.1", "public", { ...options, version: Version2c });
  onTestFinished(() => session.close());
  const call = (start: (session: Session, callback: ResponseCallback) => void) =>
    new Promise<{ error: Error | null; result: unknown }>((resolve) =>
      start(session, (error, result) => resolve({ error, result })),
    );
  return { session, socket, thrown, call, get: (oid = CELL) => call((s, done) => s.get([oid], done)) };
}

function serve(script?: Script) {
  return startScriptedAgent(TABLE, script);
}

/** Misbehaves for the first request only. */
function atFirst(script: Script): Script {
  let requests = 0;
  return (asked, right) => (requests++ === 0 ? script(asked, right) : undefined);
}

async function walk(session: SnmpSession) {
  const [cells] = await walkColumns(session, {
    what: "rows",
    sample: "1",
    columns: [{ name: "names", oid: COLUMN, kind: "text" }],
  });
  return cells;
}

async function bareWalk(agent: { port: number }) {
  let cells = 0;
  const { error } = await bare(agent).call((session, done) =>
    session.subtree(COLUMN, (more) => (cells += more.length) > 300, done),
  );
  return { error, cells };
}

describe("a malformed reply (Codec.receive)", () => {
  const script: Script = () => ({ mangle: () => Buffer.from("3003ffffff", "hex") });

  it("makes the package throw", async () => {
    const { get, thrown } = bare(await serve(script));
    void get();
    expect(await thrown).toBeInstanceOf(Error);
  });

  it("is named as such by a session", async () => {
    const session = connect(await serve(script), { timeoutMs: 300, retries: 1 });
    expect(await failureOf(session.read(GET_UPTIME))).toMatchObject({ code: "garbled" });
  });
});

describe("surplus GETBULK varbinds (Codec's onSimpleGetResponse)", () => {
  const script: Script = (_, { varbinds }) => ({ varbinds: [...varbinds, ...varbinds] });

  it("make the package throw", async () => {
    const { session, thrown } = bare(await serve(script));
    session.getBulk([COLUMN], 1, 1, () => {});
    expect(await thrown).toBeInstanceOf(TypeError);
  });

  it("are handed on by a session", async () => {
    const reply = await connect(await serve(script)).read({
      ...GET_CELL,
      operation: "getBulk",
      repetitions: 2,
    });
    expect(reply.varbinds).toHaveLength(4);
  });
});

describe("a socket error (Wire)", () => {
  it("vanishes in the package", async () => {
    const { session, socket } = bare(await serve());
    const heard: unknown[] = [];
    session.on("error", (error) => heard.push(error));
    socket.emit("error", new Error("EHOSTUNREACH"));
    expect(heard).toEqual([]);
  });

  it("ends a session's request", async () => {
    const session = connect({ port: await freeUdpPort() });
    expect(await failureOf(session.read(GET_UPTIME))).toMatchObject({
      code: "port-closed",
      unreachable: true,
    });
  });
});

describe("walks (walkColumns)", () => {
  const afterRow5 =
    (script: Script): Script =>
    (asked, right) =>
      asked.varbinds[0]?.oid === `${COLUMN}.5`
        ? script(asked, right)
        : { varbinds: right.varbinds.slice(0, 5) };
  const empty = afterRow5(({ operation }) => (operation === "getBulk" ? { varbinds: [] } : undefined));
  const noSuchName = afterRow5(() => ({ status: "noSuchName", errorIndex: 1 }));
  const tooBig: Script = ({ repetitions }) => (repetitions > 8 ? { status: "tooBig" } : undefined);
  const repeating = afterRow5(() => ({ varbinds: [{ oid: `${COLUMN}.5`, ...octets("again") }] }));

  it("the package calls a walk complete after an empty reply", async () => {
    expect(await bareWalk(await serve(empty))).toEqual({ error: null, cells: 5 });
  });

  it("a session goes on after an empty reply", async () => {
    expect(await walk(connect(await serve(empty)))).toHaveLength(30);
  });

  it("the package calls a walk complete after noSuchName", async () => {
    expect(await bareWalk(await serve(noSuchName))).toEqual({ error: null, cells: 5 });
  });

  it("a session fails on noSuchName", async () => {
    expect(await failureOf(walk(connect(await serve(noSuchName))))).toMatchObject({ code: "refused" });
  });

  it("the package gives up on tooBig", async () => {
    expect(await bareWalk(await serve(tooBig))).toMatchObject({ error: { status: 1 }, cells: 0 });
  });

  it("a session asks for less on tooBig", async () => {
    expect(await walk(connect(await serve(tooBig)))).toHaveLength(30);
  });

  it("the package loops on a repeated OID", async () => {
    expect((await bareWalk(await serve(repeating))).cells).toBeGreaterThan(300);
  });

  it("a session fails on a repeated OID", async () => {
    expect(await failureOf(walk(connect(await serve(repeating))))).toMatchObject({ code: "cycle" });
  });
});

describe("a GETBULK reply that stops mid-row (a cursor for each column)", () => {
  const script: Script = (_, { varbinds }) => ({ varbinds: varbinds.slice(0, 3) });

  it("comes ragged from the package", async () => {
    const { result } = await bare(await serve(script)).call((session, done) =>
      session.getBulk([COLUMN, CELL], 0, 5, done),
    );
    expect((result as unknown[][]).map(({ length }) => length)).toEqual([2, 1]);
  });

  it("costs a session no cell", async () => {
    expect(await walk(connect(await serve(script)))).toHaveLength(30);
  });
});

describe("a datagram cut mid-string (declaredLength, fitsRequest)", () => {
  const cut: Script = () => ({ mangle: (datagram) => datagram.subarray(0, -2) });
  // The outer length is mended, so that only the string's own length gives it away.
  const cutAndMended: Script = () => ({ mangle: (datagram) => encode(0x30, datagram.subarray(2, -2)) });

  it("gives null from the package", async () => {
    const { result } = await bare(await serve(cut)).get();
    expect(result).toEqual([{ oid: CELL, type: TAG.octets, value: null }]);
  });

  it.each([cut, cutAndMended])("is asked for again by a session", async (script) => {
    const reply = await connect(await serve(atFirst(script)), { timeoutMs: 300 }).read(GET_CELL);
    expect(String(reply.varbinds[0]?.value)).toBe("row 1");
  });
});

describe("a reply from another address (Wire's connected socket)", () => {
  const script: Script = () => ({ fromAnotherPort: true });

  it("is taken by the package", async () => {
    expect((await bare(await serve(script)).get()).error).toBeNull();
  });

  it("is ignored by a session, unless the OLT is multi-homed", async () => {
    const agent = await serve(script);
    expect(await failureOf(connect(agent, IMPATIENT).read(GET_UPTIME))).toMatchObject({ code: "silent" });
    expect(await connect(agent, { acceptAnySource: true }).read(GET_UPTIME)).toMatchObject({
      status: "noError",
    });
  });
});

describe("a reply for another OID (fitsRequest)", () => {
  const script: Script = () => ({ varbinds: [{ oid: `${COLUMN}.2`, ...octets("row 2") }] });

  it("is taken by the package", async () => {
    expect((await bare(await serve(script)).get()).result).toMatchObject([{ oid: `${COLUMN}.2` }]);
  });

  it("is not taken by a session", async () => {
    expect(await failureOf(connect(await serve(script)).read(GET_CELL))).toMatchObject({ code: "garbled" });
  });
});

describe("the error index (Codec's onSimpleGetResponse)", () => {
  const script: Script = () => ({ status: "wrongValue", errorIndex: 2 });

  it("is not a field of the package's error", async () => {
    const { error } = await bare(await serve(script)).call((session, done) =>
      session.set([WRITE, WRITE], done),
    );
    expect(Object.keys(error ?? {})).toEqual(["name", "message", "status"]);
  });

  it("is in a session's reply", async () => {
    const reply = await connect(await serve(script)).set([WRITE, WRITE], "cells");
    expect(reply).toMatchObject({ status: "wrongValue", errorIndex: 2 });
  });
});

describe("an unanswered SET (retries: 0)", () => {
  const script: Script = ({ operation }) => (operation === "set" ? null : undefined);

  it("is sent again by the package", async () => {
    const agent = await serve(script);
    await bare(agent, { timeout: 30 }).call((session, done) => session.set([WRITE], done));
    await expect.poll(() => agent.requests.length).toBe(2);
  });

  it("is sent once by a session", async () => {
    const agent = await serve(script);
    const session = connect(agent, IMPATIENT);
    expect(await session.set([WRITE], "a cell")).toBeNull();
    await session.read(GET_UPTIME);
    expect(agent.requests.filter(({ operation }) => operation === "set")).toHaveLength(1);
  });
});

describe("odd values (faultInRequest, numberOf)", () => {
  const badAddress = { oid: CELL, type: TAG.ipAddress, value: "300.1.x.3" };
  const counters = { [CELL]: integer(2 ** 40, TAG.counter64) };

  it("the package sends 300.1.x.3 as 44.1.0.3, and refuses a leading dot", async () => {
    const agent = await serve();
    await bare(agent).call((session, done) => session.set([badAddress], done));
    expect(agent.requests[0]?.varbinds[0]?.body.join(".")).toBe("44.1.0.3");
    expect((await bare(agent).get(`.${CELL}`)).error).toBeInstanceOf(Error);
  });

  it("a session sends neither, and says why", async () => {
    const session = connect(await serve());
    expect((await failureOf(session.set([badAddress], "a cell"))).message).toContain(
      '"300.1.x.3" is not an IPv4',
    );
    expect((await failureOf(session.read({ ...GET_CELL, oids: [`.${CELL}`] }))).message).toContain(
      "leading dot",
    );
    expect(session.traffic().requests).toBe(0);
  });

  it("the package gives a Counter64 as a Buffer", async () => {
    const { result } = await bare(await startScriptedAgent(counters)).get();
    expect(result).toMatchObject([{ value: integerBytes(2 ** 40) }]);
  });

  it("numberOf reads it", async () => {
    const { varbinds } = await connect(await startScriptedAgent(counters)).read(GET_CELL);
    expect(numberOf(varbinds[0])).toBe(2 ** 40);
  });
});

describe("an unauthenticated reply to an authPriv request (securityOf)", () => {
  /** Knows no password: it reports an engine id, then answers every request in the clear. */
  async function startAgentWithoutKeys() {
    const socket = createSocket("udp4").bind(0, "127.0.0.1");
    onTestFinished(() => void socket.close());
    const number = (value: number) => encode(TAG.integer, integerBytes(value));
    const text = (value = "") => encode(TAG.octets, Buffer.from(value));
    socket.on("message", (datagram, { port, address }) => {
      const [id, , flags] = decode(decode(decode(datagram)[0]?.body)[1]?.body);
      const isDiscovery = flags?.body[0] === 4;
      const varbind = encode(0x30, encode(TAG.oid, oidBytes(CELL)), text("forged"));
      const pdu = encode(isDiscovery ? 0xa8 : 0xa2, number(1), number(0), number(0), encode(0x30, varbind));
      const header = encode(
        0x30,
        encode(TAG.integer, id?.body ?? Buffer.alloc(1)),
        number(1472),
        text("\0"),
        number(3),
      );
      const usm = encode(
        TAG.octets,
        encode(0x30, text("engine"), number(1), number(1), text(), text(), text()),
      );
      socket.send(
        encode(0x30, number(3), header, usm, encode(0x30, text("engine"), text(), pdu)),
        port,
        address,
      );
    });
    await once(socket, "listening");
    return socket.address();
  }

  it("is taken by the package", async () => {
    const { result } = await bare(await startAgentWithoutKeys(), { v3: true }).get();
    expect(result).toMatchObject([{ value: Buffer.from("forged") }]);
  });

  it("is not taken by a session", async () => {
    const session = connect(await startAgentWithoutKeys(), { credentials: V3 });
    expect(await failureOf(session.read(GET_CELL))).toMatchObject({ code: "garbled" });
  });
});

describe.skipIf(withoutSnmpd)("engineBoots going backwards (Wire's new codec)", () => {
  it("breaks the package's session for good, and not Lineup's", async () => {
    const snmpd = await startSnmpd([...engineConfig(50), ...V3_CONFIG]);
    onTestFinished(snmpd.close);
    const [{ get }, session] = [bare(snmpd, { v3: true }), connect(snmpd, { credentials: V3 })];
    expect((await get()).error).toBeNull();
    await session.read(GET_UPTIME);

    await snmpd.restart([...engineConfig(1), ...V3_CONFIG]);

    expect([await get(), await get()]).toMatchObject([{ error: { code: 14 } }, { error: { code: 14 } }]);
    expect(await session.read(GET_UPTIME)).toMatchObject({ status: "noError" });
  });
});

describe("secrets in errors (decodeError)", () => {
  const script: Script = () => ({ community: "another" });

  it("the package puts the community in its message", async () => {
    expect((await bare(await serve(script)).get()).error?.message).toContain("public");
  });

  it("nothing of a session shows one", async () => {
    const session = connect(await serve(script));
    const error = await failureOf(session.read(GET_UPTIME));
    const shown = inspect([error, session, session.traffic(), session.tuning()], {
      depth: null,
      showHidden: true,
    });
    expect(shown).not.toMatch(/public|private|another/);
  });
});

describe("DES (enableDes)", () => {
  it.skipIf(/legacy-provider/.test(process.env.NODE_OPTIONS ?? ""))("is a cipher that Node lacks", () => {
    expect(() => createCipheriv("des-cbc", Buffer.alloc(8), Buffer.alloc(8))).toThrow();
  });
});
