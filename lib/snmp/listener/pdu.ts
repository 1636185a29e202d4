import { nameOf } from "@/lib/mib/object-type";
import { ERROR_STATUSES, type ErrorStatus } from "@/lib/snmp/pdu";
import { BerReader, encodeElement, encodeInteger, encodeSequence, MalformedError } from "./ber";
import { readVarbind, type Varbind } from "./varbind";

const REQUEST_TAG = { get: 0xa0, getNext: 0xa1, set: 0xa3, getBulk: 0xa5 } as const;
export const OUTGOING_TAG = { response: 0xa2, trapV1: 0xa4, trap: 0xa7, report: 0xa8 } as const;

/** SNMPv1 knows only the first six statuses (RFC 3584, section 4.4). */
export const V1_STATUS: Partial<Record<ErrorStatus, ErrorStatus>> = {
  noAccess: "noSuchName",
  noCreation: "noSuchName",
  notWritable: "noSuchName",
  inconsistentName: "noSuchName",
  authorizationError: "noSuchName",
  wrongType: "badValue",
  wrongLength: "badValue",
  wrongEncoding: "badValue",
  wrongValue: "badValue",
  inconsistentValue: "badValue",
  resourceUnavailable: "genErr",
  commitFailed: "genErr",
  undoFailed: "genErr",
};

export interface RequestPdu {
  type: keyof typeof REQUEST_TAG;
  id: number;
  nonRepeaters: number;
  maxRepetitions: number;
  varbinds: Varbind[];
}

export function readRequestPdu(outer: BerReader): RequestPdu {
  const { tag, content } = outer.any();
  const type = nameOf(REQUEST_TAG, tag);
  if (type === null) throw new MalformedError("The PDU is not a request.");
  const reader = new BerReader(content);
  const id = reader.integer();
  const nonRepeaters = Math.max(0, reader.integer());
  const maxRepetitions = Math.max(0, reader.integer());
  const varbinds: Varbind[] = [];
  for (const list = reader.sequence(); !list.isDone;) varbinds.push(readVarbind(list.sequence()));
  return { type, id, nonRepeaters, maxRepetitions, varbinds };
}

export interface OutgoingPdu {
  type: "response" | "trap" | "report";
  id: number;
  status?: ErrorStatus;
  errorIndex?: number;
  /** Each already encoded. */
  varbinds: readonly Uint8Array[];
}

export function encodePdu({ type, id, status = "noError", errorIndex = 0, varbinds }: OutgoingPdu): Buffer {
  return encodeElement(OUTGOING_TAG[type], [
    encodeInteger(id),
    encodeInteger(ERROR_STATUSES.indexOf(status)),
    encodeInteger(errorIndex),
    encodeSequence(varbinds),
  ]);
}
