import { createSocket } from "node:dgram";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { startAgent, type Agent, type AgentOptions } from "@/lib/agent/start-agent";
import {
  CHANNEL_COLUMNS,
  CUSTOMER_COLUMNS,
  oidOf,
  SCALARS,
  TIMED_ENTRY_COLUMNS,
  TIMED_LINK_COLUMNS,
} from "@/lib/mib/channel-change";
import { ERROR_STATUSES } from "@/lib/snmp/pdu";
import { decode, encode, integerBytes, oidBytes, readInteger, readOid, type Element } from "@/test/snmp/ber";

// A bare v1 and v2c manager that shares no encoding with the agent, and neither retries nor adapts.

const OBJECTS = {
  ...CHANNEL_COLUMNS,
  ...CUSTOMER_COLUMNS,
  ...TIMED_ENTRY_COLUMNS,
  ...TIMED_LINK_COLUMNS,
  ...SCALARS,
};
const PDU = { get: 0xa0, getNext: 0xa1, set: 0xa3, getBulk: 0xa5 };
const MARKERS: Record<number, string> = {
  0x05: "null",
  0x80: "noSuchObject",
  0x81: "noSuchInstance",
  0x82: "endOfMibView",
};

export const UPTIME = "1.3.6.1.2.1.1.3.0";
export const HOME = { onu: 0, port: 101 };
export const NEIGHBOUR = { onu: 0, port: 102 };

/** Two customers without keys; channels with keys 1 and 2048, and a free one. */
export const SMALL_OLT = {
  layout: "integrated",
  customers: [HOME, NEIGHBOUR],
  channels: [{ address: "239.1.0.1", key: 1 }, { address: "239.1.0.2", key: 2048 }, { address: "239.1.0.3" }],
} satisfies AgentOptions;

/** An object under the published root. */
export function at(name: keyof typeof OBJECTS, instance?: string | number) {
  return oidOf("published", OBJECTS[name], instance?.toString());
}

/** A number is an INTEGER, a string an IpAddress, and bytes an OCTET STRING. */
export type Assignment = [oid: string, value: number | string | Uint8Array | Element];

function toElement(value: Assignment[1]): Element {
  if (typeof value === "number") return { tag: 0x02, body: integerBytes(value) };
  if (typeof value === "string") return { tag: 0x40, body: Buffer.from(value.split(".").map(Number)) };
  return value instanceof Uint8Array ? { tag: 0x04, body: Buffer.from(value) } : value;
}

function fromElement(element: Element = { tag: 0, body: Buffer.alloc(0) }) {
  if (element.tag === 0x04) return element.body;
  if (element.body.length === 0) return MARKERS[element.tag];
  if (element.tag === 0x06) return readOid(element);
  return element.tag === 0x40 ? element.body.join(".") : readInteger(element);
}

export function readVarbinds(list?: Element) {
  const pairs = decode(list?.body).map(({ body }) => decode(body));
  return { oids: pairs.map(([oid]) => readOid(oid)), values: pairs.map(([, value]) => fromElement(value)) };
}

function readReply(datagram: Buffer) {
  const [, , pdu] = decode(decode(datagram)[0]?.body);
  const [id, status, index, list] = decode(pdu?.body);
  const head = {
    id: readInteger(id),
    status: ERROR_STATUSES[readInteger(status)],
    index: readInteger(index),
  };
  return { ...head, ...readVarbinds(list), bytes: datagram.length };
}
type Reply = ReturnType<typeof readReply>;

export async function openSocket() {
  const socket = createSocket({ type: "udp4", recvBufferSize: 1 << 20 }).bind(0, "127.0.0.1");
  await once(socket, "listening");
  onTestFinished(() => void socket.close());
  return socket;
}

export async function connectTo(agent: Pick<Agent, "port">, { community = "private", version = 1 } = {}) {
  const socket = await openSocket();
  const waiting = new Map<number, (reply: Reply) => void>();
  /** Every reply so far, in the order of arrival. */
  const replies: Reply[] = [];
  let lastId = 0;
  socket.on("message", (datagram) => {
    const reply = readReply(datagram);
    replies.push(reply);
    waiting.get(reply.id)?.(reply);
  });

  const sendBytes = (datagram: Uint8Array) => socket.send(datagram, agent.port, "127.0.0.1");
  const integer = (value: number) => encode(0x02, integerBytes(value));
  function build(type: keyof typeof PDU, assignments: Assignment[], bulk = [0, 0]) {
    const varbinds = assignments.map(([oid, value]) => {
      const { tag, body } = toElement(value);
      return encode(0x30, encode(0x06, oidBytes(oid)), encode(tag, body));
    });
    const pdu = encode(PDU[type], integer(++lastId), ...bulk.map(integer), encode(0x30, ...varbinds));
    return encode(0x30, integer(version), encode(0x04, Buffer.from(community)), pdu);
  }
  function ask(...request: Parameters<typeof build>) {
    sendBytes(build(...request));
    return new Promise<Reply>((resolve) => waiting.set(lastId, resolve));
  }
  const unset = (oids: string[]) =>
    oids.map((oid): Assignment => [oid, { tag: 0x05, body: Buffer.alloc(0) }]);

  const client = {
    replies,
    build,
    sendBytes,
    ask,
    get: (...oids: string[]) => ask("get", unset(oids)),
    getNext: (...oids: string[]) => ask("getNext", unset(oids)),
    getBulk: (oids: string[], repetitions: number, nonRepeaters = 0) =>
      ask("getBulk", unset(oids), [nonRepeaters, repetitions]),
    read: async (...oids: string[]) => (await client.get(...oids)).values,
    /** Gives "noError", or the error and its index, like "wrongValue 2". */
    async set(...assignments: Assignment[]) {
      const { status, index } = await ask("set", assignments);
      return status === "noError" ? status : `${status} ${index}`;
    },
    /** The instances under an OID, in the order that GETNEXT gives them. */
    async walk(prefix: string, limit = 1000) {
      const instances: string[] = [];
      for (let cursor = prefix; instances.length < limit; instances.push(cursor.slice(prefix.length + 1))) {
        const { oids, values } = await client.getNext(cursor);
        cursor = oids[0] ?? "";
        if (!cursor.startsWith(`${prefix}.`) || values[0] === "endOfMibView") break;
      }
      return instances;
    },
  };
  return client;
}

/** A reference OLT with a clock that only the test moves, and a client with the write community. */
export async function startOlt(options: AgentOptions = {}) {
  const clock = { now: Date.parse("2030-06-01T12:00:00Z") };
  const agent = await startAgent({ ...SMALL_OLT, now: () => clock.now, ...options });
  onTestFinished(agent.close);
  return { agent, clock, client: await connectTo(agent) };
}
