import { isIPv4 } from "node:net";

/** The BER tags of the values that a varbind can carry. */
export const TAG = {
  integer: 2,
  octets: 4,
  null: 5,
  oid: 6,
  ipAddress: 64,
  counter: 65,
  gauge: 66,
  timeTicks: 67,
  counter64: 70,
  noSuchObject: 128,
  noSuchInstance: 129,
  endOfMibView: 130,
} as const;

/** The error-status names of RFC 3416, each at its number. */
export const ERROR_STATUSES = [
  "noError",
  "tooBig",
  "noSuchName",
  "badValue",
  "readOnly",
  "genErr",
  "noAccess",
  "wrongType",
  "wrongLength",
  "wrongEncoding",
  "wrongValue",
  "noCreation",
  "inconsistentValue",
  "resourceUnavailable",
  "commitFailed",
  "undoFailed",
  "authorizationError",
  "notWritable",
  "inconsistentName",
] as const;
export type ErrorStatus = (typeof ERROR_STATUSES)[number];

export interface Varbind {
  oid: string;
  type: number;
  value: number | string | boolean | Buffer | null;
}

export type Request = { /** Names the request for people. Never a value. */ what: string } & (
  | { operation: "get" | "getNext"; oids: string[] }
  | { operation: "getBulk"; oids: string[]; repetitions: number }
  | { operation: "set"; varbinds: Varbind[] }
);

export interface Reply {
  status: ErrorStatus;
  /** Counts from 1; 0 blames no varbind. */
  errorIndex: number;
  varbinds: Varbind[];
  bytes: number;
  ms: number;
}

const ZERO = "0".charCodeAt(0);
const OID = /^[0-2](\.\d{1,10})+$/;

/** True for the three markers that stand in the place of a value. */
export function isException({ type }: Varbind): boolean {
  return type >= TAG.noSuchObject;
}

export function oidsOf(request: Request): string[] {
  return request.operation === "set" ? request.varbinds.map(({ oid }) => oid) : request.oids;
}

/** What net-snmp would refuse obscurely, or quietly send as something else. Null if all is well. */
export function faultInRequest(request: Request): string | null {
  const oid = oidsOf(request).find((text) => !OID.test(text));
  if (oid !== undefined) return `"${oid}" is not a numeric OID without a leading dot`;
  if (request.operation !== "set") return null;
  for (const varbind of request.varbinds) {
    const fault = faultInValue(varbind);
    if (fault) return fault;
  }
  return null;
}

function faultInValue({ type, value }: Varbind): string | null {
  if (type === TAG.ipAddress && !isIPv4(String(value))) return `"${String(value)}" is not an IPv4 address`;
  if (type === TAG.integer && value !== (Number(value) | 0))
    return `${String(value)} is not a 32-bit integer`;
  return null;
}

/** Whether a reply has the shape that its request calls for, with every value whole. */
export function fitsRequest(request: Request, { status, varbinds }: Omit<Reply, "ms">): boolean {
  if (status !== "noError") return true;
  // The package gives null for a value that was cut short.
  if (varbinds.some((each) => each.value === null && each.type !== TAG.null && !isException(each)))
    return false;
  if (request.operation === "getBulk") return true;
  const oids = oidsOf(request);
  if (varbinds.length !== oids.length) return false;
  return request.operation === "getNext" || varbinds.every(({ oid }, i) => oid === oids[i]);
}

export function compareOids(a: string, b: string): number {
  const [left, right] = [a.split("."), b.split(".")];
  const at = left.findIndex((arc, i) => arc !== right[i]);
  return at === -1 ? left.length - right.length : Number(left[at]) - Number(right[at] ?? -1);
}

/** The size of a varbind on the wire, give or take an octet. */
export function varbindBytes(oid: string, valueBytes: number): number {
  let bytes = valueBytes + (valueBytes > 100 ? 9 : 5);
  // Digit by digit, since splitting the text would cost more than sending the varbind does.
  for (let at = 0, arc = 0; at <= oid.length; at++) {
    if (at < oid.length && oid[at] !== ".") {
      arc = arc * 10 + oid.charCodeAt(at) - ZERO;
    } else {
      bytes += Math.ceil((32 - Math.clz32(arc)) / 7) || 1;
      arc = 0;
    }
  }
  return bytes;
}
