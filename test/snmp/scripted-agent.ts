import { createSocket, type RemoteInfo } from "node:dgram";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { compareOids, ERROR_STATUSES, TAG, type ErrorStatus } from "@/lib/snmp/pdu";
import { decode, encode, integerBytes, oidBytes, readInteger, readOid, type Element } from "./ber";

export type Bound = Element & { oid: string };

export interface Asked {
  version: "1" | "2c";
  community: string;
  operation: "get" | "getNext" | "set" | "getBulk";
  id: number;
  repetitions: number;
  varbinds: Bound[];
}

export interface Answer {
  status?: ErrorStatus;
  errorIndex?: number;
  varbinds?: Bound[];
  community?: string;
  delayMs?: number;
  /** Changes the finished datagram. */
  mangle?: (datagram: Buffer) => Buffer;
  fromAnotherPort?: boolean;
}

/** Gets the request and the right answer. Null sends nothing, and undefined the right answer. */
export type Script = (asked: Asked, right: Answer & { varbinds: Bound[] }) => Answer | null | undefined;

export const integer = (value: number, tag: number = TAG.integer) => ({ tag, body: integerBytes(value) });
export const octets = (value: string | number[] | Uint8Array) => ({
  tag: TAG.octets,
  body: Buffer.from(value),
});
export const marker = (tag: number) => ({ tag, body: Buffer.alloc(0) });

const OPERATIONS = { 0xa0: "get", 0xa1: "getNext", 0xa3: "set", 0xa5: "getBulk" } as const;

/**
 * A v1 and v2c agent that can be made to say anything, also what no well-made agent could. It serves
 * `objects`, accepts every SET without applying it, and stops when the test ends.
 */
export async function startScriptedAgent(
  objects: Record<string, Element> = {},
  script?: Script,
  { host = "127.0.0.1", port: wantedPort = 0 } = {},
) {
  const all = { "1.3.6.1.2.1.1.3.0": integer(100, TAG.timeTicks), ...objects };
  const sorted = Object.entries(all).map(([oid, value]): Bound => ({ ...value, oid }));
  sorted.sort((a, b) => compareOids(a.oid, b.oid));
  const places = new Map(sorted.map(({ oid }, place) => [oid, place]));

  const next = (oid: string): Bound => {
    const place = places.get(oid);
    const found =
      place === undefined ? sorted.find((each) => compareOids(each.oid, oid) > 0) : sorted[place + 1];
    return found ?? { oid, ...marker(TAG.endOfMibView) };
  };
  const get = (oid: string): Bound => sorted[places.get(oid) ?? -1] ?? { oid, ...marker(TAG.noSuchInstance) };

  function rightAnswer({ version, operation, repetitions, varbinds: asked }: Asked) {
    if (operation === "set") return { varbinds: asked };
    const varbinds = asked.map(({ oid }) => (operation === "get" ? get(oid) : next(oid)));
    while (operation === "getBulk" && varbinds.length < repetitions * asked.length) {
      varbinds.push(next(varbinds.at(-asked.length)?.oid ?? ""));
    }
    const missing = version === "1" ? varbinds.findIndex(({ tag }) => tag >= TAG.noSuchObject) : -1;
    return missing === -1
      ? { varbinds }
      : { status: "noSuchName" as const, errorIndex: missing + 1, varbinds: asked };
  }

  const type = host.includes(":") ? "udp6" : "udp4";
  const [socket, otherSocket] = [createSocket(type).bind(wantedPort, host), createSocket(type).bind(0, host)];
  await Promise.all([once(socket, "listening"), once(otherSocket, "listening")]);
  const timers: NodeJS.Timeout[] = [];
  const requests: Asked[] = [];
  const agent = {
    host,
    port: socket.address().port,
    script,
    requests,
    replyBytes: [] as number[],
    mostOutstanding: 0,
  };
  let outstanding = 0;

  socket.on("message", (datagram: Buffer, { port, address }: RemoteInfo) => {
    const asked = parseRequest(datagram);
    if (!asked) return;
    requests.push(asked);
    const right = rightAnswer(asked);
    const scripted = agent.script?.(asked, right);
    if (scripted === null) return;
    const answer = { ...right, ...(scripted?.status && { varbinds: asked.varbinds }), ...scripted };
    const whole = encodeAnswer(asked, answer);
    agent.replyBytes.push(whole.length);
    agent.mostOutstanding = Math.max(agent.mostOutstanding, ++outstanding);
    const send = () => {
      outstanding--;
      (answer.fromAnotherPort ? otherSocket : socket).send(answer.mangle?.(whole) ?? whole, port, address);
    };
    if (answer.delayMs) timers.push(setTimeout(send, answer.delayMs));
    else send();
  });
  onTestFinished(() => {
    timers.forEach(clearTimeout);
    socket.close();
    otherSocket.close();
  });
  return agent;
}

export type ScriptedAgent = Awaited<ReturnType<typeof startScriptedAgent>>;

function parseRequest(datagram: Buffer): Asked | null {
  const [version, community, pdu] = decode(decode(datagram)[0]?.body);
  if (!pdu || readInteger(version) > 1) return null;
  const [id, , repetitions, list] = decode(pdu.body);
  return {
    version: readInteger(version) === 0 ? "1" : "2c",
    community: String(community?.body),
    operation: OPERATIONS[pdu.tag as keyof typeof OPERATIONS],
    id: readInteger(id),
    repetitions: readInteger(repetitions),
    varbinds: decode(list?.body).map(({ body }) => {
      const [oid, value = marker(TAG.null)] = decode(body);
      return { ...value, oid: readOid(oid) };
    }),
  };
}

function encodeAnswer(
  asked: Asked,
  { status = "noError", errorIndex = 0, varbinds = [], community }: Answer,
) {
  const number = (value: number) => encode(TAG.integer, integerBytes(value));
  const list = varbinds.map(({ oid, tag, body }) =>
    encode(0x30, encode(TAG.oid, oidBytes(oid)), encode(tag, body)),
  );
  const header = [asked.id, ERROR_STATUSES.indexOf(status), errorIndex].map(number);
  return encode(
    0x30,
    number(asked.version === "1" ? 0 : 1),
    encode(TAG.octets, Buffer.from(community ?? asked.community)),
    encode(0xa2, ...header, encode(0x30, ...list)),
  );
}
