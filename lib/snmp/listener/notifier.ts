import { randomInt } from "node:crypto";
import { createSocket } from "node:dgram";
import { isIPv4, isIPv6 } from "node:net";
import { createSession, createV3Session, Version2c, type Session } from "net-snmp";
import { SYSTEM } from "@/lib/mib/standard";
import { usmUserOf } from "@/lib/snmp/usm-user";
import { encodeElement, encodeInteger, encodeOid, encodeSequence } from "./ber";
import { encodeCommunityMessage, encodeV3Message } from "./message";
import { parseOid } from "./oid";
import { encodePdu, OUTGOING_TAG } from "./pdu";
import { levelOf, type Engine, type UsmUser } from "./usm";
import { encodeVarbind, VALUE_TAG } from "./varbind";

export type TrapTarget = {
  /** An IPv4 or IPv6 address. */
  host: string;
  port: number;
} & (
  | { version: "1"; community: string; inform?: false }
  | { version: "2c"; community: string; inform?: boolean }
  | { version: "3"; user: UsmUser; inform?: boolean }
);

export interface Notification {
  oid: string;
  uptimeTicks: number;
  /** The sender's own, which is the authoritative one for an SNMPv3 trap. */
  engine: Engine;
  /** INTEGER values by dotted OID. */
  integers: Record<string, number>;
}

export interface Notifier {
  /** Gives up quietly, as a device does: a trap is sent once and an inform a few times. */
  send(notification: Notification): void;
  close(): void;
}

export const COLD_START = "1.3.6.1.6.3.1.1.5.1";
const TRAP_OID = "1.3.6.1.6.3.1.1.4.1.0";
const SNMP_TRAPS = "1.3.6.1.6.3.1.1.5";
const GENERIC_TRAP = { coldStart: 0, enterpriseSpecific: 6 } as const;
const INFORM_TRIES = { timeout: 1000, retries: 3 };

const ignore = (): void => undefined;

/** Sends from `agentAddress` where that can reach the target, since receivers know a device by it. */
export function openNotifier(target: TrapTarget, agentAddress: string): Notifier {
  const transport = isIPv6(target.host) ? "udp6" : "udp4";
  const canReach =
    isIPv6(agentAddress) === isIPv6(target.host) && isLoopback(agentAddress) === isLoopback(target.host);
  const sourceAddress = canReach ? agentAddress : undefined;

  if (target.inform) {
    const options = {
      ...INFORM_TRIES,
      transport,
      sourceAddress,
      trapPort: target.port,
      port: target.port,
    } as const;
    return informer(() =>
      target.version === "3"
        ? createV3Session(target.host, usmUserOf({ version: "3", ...target.user }), options)
        : createSession(target.host, target.community, { ...options, version: Version2c }),
    );
  }
  const socket = createSocket(transport).on("error", ignore).bind(0, sourceAddress);
  return {
    send: (notification) =>
      socket.send(encodeTrap(notification, target, agentAddress), target.port, target.host),
    close: () => void socket.close(),
  };
}

function informer(open: () => Session): Notifier {
  let session: Session | null = null;
  const close = (): void => {
    const closing = session;
    session = null;
    closing?.close();
  };
  return {
    close,
    send({ oid, uptimeTicks, integers }) {
      const current = (session ??= open().on("error", ignore));
      const varbinds = Object.entries(integers).map(([name, value]) => ({
        oid: name,
        type: VALUE_TAG.integer,
        value,
      }));
      // The package takes an uptime of 0 for none given, and puts the process's own in its place.
      current.inform(oid, varbinds, { upTime: Math.max(1, uptimeTicks) }, (error) => {
        // The receiver may have restarted with another engine, which only a new session discovers.
        if (error && session === current) close();
      });
    },
  };
}

export function encodeTrap(notification: Notification, target: TrapTarget, agentAddress: string): Buffer {
  const { oid, uptimeTicks, engine, integers } = notification;
  const objects = Object.entries(integers).map(([name, value]) =>
    encodeVarbind({ oid: parseOid(name), value: { type: "integer", value } }),
  );
  if (target.version === "1") {
    return encodeCommunityMessage("1", target.community, encodeV1Trap(notification, objects, agentAddress));
  }
  const id = randomInt(2 ** 31);
  const varbinds = [
    encodeVarbind({
      oid: parseOid(`${SYSTEM.sysUpTime.oid}.0`),
      value: { type: "timeTicks", value: uptimeTicks },
    }),
    encodeVarbind({ oid: parseOid(TRAP_OID), value: { type: "oid", value: parseOid(oid) } }),
    ...objects,
  ];
  const pdu = encodePdu({ type: "trap", id, varbinds });
  if (target.version === "2c") return encodeCommunityMessage("2c", target.community, pdu);
  return encodeV3Message({ id, level: levelOf(target.user), user: target.user, engine, context: "" }, pdu);
}

/** RFC 3584, section 3.2: `X.0.N` becomes enterprise X and specific trap N. */
function encodeV1Trap({ oid, uptimeTicks }: Notification, objects: Buffer[], agentAddress: string): Buffer {
  const arcs = parseOid(oid);
  const isColdStart = oid === COLD_START;
  return encodeElement(OUTGOING_TAG.trapV1, [
    encodeOid(isColdStart ? parseOid(SNMP_TRAPS) : arcs.slice(0, -2)),
    encodeElement(VALUE_TAG.ipAddress, [parseOid(isIPv4(agentAddress) ? agentAddress : "0.0.0.0")]),
    encodeInteger(GENERIC_TRAP[isColdStart ? "coldStart" : "enterpriseSpecific"]),
    encodeInteger(isColdStart ? 0 : (arcs.at(-1) ?? 0)),
    encodeInteger(uptimeTicks, VALUE_TAG.timeTicks),
    encodeSequence(objects),
  ]);
}

function isLoopback(address: string): boolean {
  return address === "::1" || address.startsWith("127.");
}
