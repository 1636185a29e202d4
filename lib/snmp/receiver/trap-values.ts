import { isUtf8 } from "node:buffer";
import { BerReader, encodeElement, MalformedError } from "@/lib/snmp/listener/ber";
import { TAG } from "@/lib/snmp/pdu";
import type { TrapVarbind } from "./read-notification";

const UNSIGNED: number[] = [TAG.counter, TAG.gauge, TAG.timeTicks, TAG.counter64];
const MAX_SHOWN_OCTETS = 512;

export function integerIn(varbind: TrapVarbind | undefined): number | null {
  if (!varbind || varbind.content.length < 1 || varbind.content.length > 5) return null;
  const { tag, content } = varbind;
  if (tag === TAG.integer) return content.readIntBE(0, content.length);
  return UNSIGNED.includes(tag) ? content.readUIntBE(0, content.length) : null;
}

/** Any value as one line of text. What is neither a number nor text is given in hex. */
export function showValue(varbind: TrapVarbind): string {
  const { tag, content } = varbind;
  const integer = integerIn(varbind);
  if (integer !== null) return String(integer);
  if (tag === TAG.counter64 && content.length > 0 && content.length <= 9)
    return BigInt(`0x${content.toString("hex")}`).toString();
  if (tag === TAG.ipAddress && content.length === 4) return content.join(".");

  const shown = content.subarray(0, MAX_SHOWN_OCTETS);
  const text = tag === TAG.oid ? dotted(content) : tag === TAG.octets ? printable(shown) : null;
  return `${text ?? shown.toString("hex").replace(/..(?!$)/g, "$& ")}${shown.length < content.length ? "…" : ""}`;
}

function dotted(content: Buffer): string | null {
  try {
    return new BerReader(encodeElement(TAG.oid, [content])).oid().join(".");
  } catch (error) {
    if (error instanceof MalformedError) return null;
    throw error;
  }
}

function printable(octets: Buffer): string | null {
  const body = octets.length > 1 && octets.at(-1) === 0 ? octets.subarray(0, -1) : octets;
  const text = body.toString(isUtf8(body) ? "utf8" : "latin1").replace(/[\t\r\n]+/g, " ");
  return /\p{Cc}/u.test(text) ? null : text;
}
