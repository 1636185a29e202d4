import {
  encodeElement,
  encodeInteger,
  encodeOctets,
  encodeOid,
  encodeSequence,
  TAG,
  type BerReader,
} from "./ber";
import { parseOid, type Oid } from "./oid";

export const VALUE_TAG = {
  integer: TAG.integer,
  null: 0x05,
  ipAddress: 0x40,
  counter: 0x41,
  gauge: 0x42,
  timeTicks: 0x43,
  noSuchObject: 0x80,
  noSuchInstance: 0x81,
  endOfMibView: 0x82,
} as const;

export type Value =
  | { type: "integer" | "counter" | "gauge" | "timeTicks"; value: number }
  | { type: "octets"; value: Uint8Array }
  | { type: "ipAddress"; value: string }
  | { type: "oid"; value: Oid }
  | { type: "null" | "noSuchObject" | "noSuchInstance" | "endOfMibView" }
  /** Received, but ill-formed or of a type that nothing here can be set to. Echoed as it came. */
  | { type: "raw"; tag: number; value: Uint8Array };

export interface Varbind {
  oid: Oid;
  value: Value;
}

export function readVarbind(reader: BerReader): Varbind {
  const oid = reader.oid();
  const { tag, content } = reader.any();
  return { oid, value: decodeValue(tag, content) };
}

export function encodeVarbind({ oid, value }: Varbind): Buffer {
  return encodeSequence([encodeOid(oid), encodeValue(value)]);
}

function decodeValue(tag: number, content: Buffer): Value {
  if (tag === TAG.octets) return { type: "octets", value: content };
  if (tag === VALUE_TAG.null) return { type: "null" };
  if (tag === VALUE_TAG.ipAddress && content.length === 4)
    return { type: "ipAddress", value: content.join(".") };
  if (tag === TAG.integer && content.length >= 1 && content.length <= 6) {
    return { type: "integer", value: content.readIntBE(0, content.length) };
  }
  return { type: "raw", tag, value: content };
}

function encodeValue(value: Value): Buffer {
  switch (value.type) {
    case "integer":
    case "counter":
    case "gauge":
    case "timeTicks":
      return encodeInteger(value.value, VALUE_TAG[value.type]);
    case "octets":
      return encodeOctets(value.value);
    case "ipAddress":
      return encodeElement(VALUE_TAG.ipAddress, [parseOid(value.value)]);
    case "oid":
      return encodeOid(value.value);
    case "raw":
      return encodeElement(value.tag, [value.value]);
    default:
      return encodeElement(VALUE_TAG[value.type], []);
  }
}
