import type { ErrorStatus } from "@/lib/snmp/pdu";
import type { Version } from "./message";
import { encodePdu, V1_STATUS, type RequestPdu } from "./pdu";
import { encodeVarbind } from "./varbind";

/** A request whose sender has been recognised, and the means to answer it. */
export interface Request extends RequestPdu {
  version: Version;
  /** `none` is a known user who came with less security than is asked of them. */
  access: "none" | "read" | "write";
  /** Empty except in SNMPv3. */
  context: string;
  /** The largest message that the sender takes. */
  maxBytes: number;
  /** Wraps a PDU in the version and security that the request came with. */
  seal(pdu: Buffer): Buffer;
}

export type Reply =
  | { status: "noError"; varbinds: readonly Uint8Array[] }
  /** `errorIndex` counts varbinds from 1; 0 blames none. */
  | { status: Exclude<ErrorStatus, "noError">; errorIndex: number };

export const TOO_BIG: Reply = { status: "tooBig", errorIndex: 0 };

/** How much the nested length fields, and DES padding, can grow once varbinds are added. */
const LENGTH_GROWTH = { "1": 6, "2c": 6, "3": 18 } as const;

/** The bytes left for varbinds in a reply of at most `maxBytes`. */
export function roomForVarbinds(request: Request, maxBytes: number): number {
  const empty = encodeReply(request, { status: "noError", varbinds: [] });
  return Math.min(maxBytes, request.maxBytes) - empty.length - LENGTH_GROWTH[request.version];
}

export function encodeReply(request: Request, reply: Reply): Buffer {
  const { id, version } = request;
  if (reply.status === "noError") return request.seal(encodePdu({ type: "response", id, ...reply }));
  const status = version === "1" ? (V1_STATUS[reply.status] ?? reply.status) : reply.status;
  const varbinds = status === "tooBig" && version !== "1" ? [] : request.varbinds.map(encodeVarbind);
  return request.seal(encodePdu({ type: "response", id, status, errorIndex: reply.errorIndex, varbinds }));
}
