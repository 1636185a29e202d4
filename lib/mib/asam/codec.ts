import { MAX_INTEGER32, nameOf } from "../object-type";
import { MAX_UNSIGNED32, type AsamSyntax, type AsamValue } from "./object";

/** From 1900 to 1970. */
const ERA_SECONDS = 2_208_988_800;
/** The last second that an Unsigned32 `date` can hold. */
export const LAST_DATE = timeAt(MAX_UNSIGNED32 - ERA_SECONDS);

export type WireValue =
  | { type: "integer" | "gauge" | "counter"; value: number }
  | { type: "octets"; value: Uint8Array }
  | { type: "ipAddress"; value: string };

export function encodeValue(syntax: AsamSyntax, value: AsamValue): WireValue {
  switch (syntax.type) {
    case "integer":
      return { type: "integer", value: Number(value) | 0 };
    case "enumeration":
      return { type: "integer", value: syntax.values[value] ?? Number(value) };
    case "gauge":
    case "counter":
      return { type: syntax.type, value: Number(value) };
    case "timestamp":
      return { type: "integer", value: secondsSince1900(value) | 0 };
    case "date":
      return { type: "gauge", value: secondsSince1900(value) };
    case "text":
      return { type: "octets", value: Buffer.from(String(value)) };
    case "mac":
    case "octets":
      return { type: "octets", value: Buffer.from(String(value).replaceAll(":", ""), "hex") };
    case "ipAddress":
      return { type: "ipAddress", value: String(value) };
  }
}

/** Null for a value of another kind than the MIB declares, and for a time that was never set. */
export function decodeValue(syntax: AsamSyntax, raw: number | string | Uint8Array): AsamValue | null {
  if (typeof raw === "number") return decodeNumber(syntax, raw);
  if (typeof raw === "string") return syntax.type === "ipAddress" || syntax.type === "text" ? raw : null;
  const octets = Buffer.from(raw);
  if (syntax.type === "mac")
    return octets.length === 6 ? octets.toString("hex").replace(/..\B/g, "$&:") : null;
  if (syntax.type === "text") return octets.toString();
  return syntax.type === "octets" ? octets.toString("hex") : null;
}

function decodeNumber(syntax: AsamSyntax, raw: number): AsamValue | null {
  const unsigned = raw >>> 0;
  switch (syntax.type) {
    case "integer":
      return syntax.max > MAX_INTEGER32 ? unsigned : raw;
    case "enumeration":
      return nameOf(syntax.values, raw) ?? raw;
    case "gauge":
    case "counter":
      return unsigned;
    case "timestamp":
      // Real ISAMs send Unix time here. Counted from 1900 it would lie before 1970, which gives it away.
      return unsigned === 0 ? null : timeAt(unsigned < ERA_SECONDS ? unsigned : unsigned - ERA_SECONDS);
    case "date":
      return unsigned === 0 ? null : timeAt(unsigned - ERA_SECONDS);
    default:
      return null;
  }
}

/** RFC 3339, to the second. */
export function timeAt(unixSeconds: number): string {
  return new Date(Math.floor(unixSeconds) * 1000).toISOString().replace(".000", "");
}

function secondsSince1900(time: AsamValue): number {
  return new Date(time).getTime() / 1000 + ERA_SECONDS;
}

/** The loads in a `cpuLoadDetail`, without the FF that pads it. */
export function cpuSamplesOf(hex: string): number[] {
  return [...Buffer.from(hex, "hex")].filter((load) => load !== 0xff);
}

/** The manufacturer's half of a MAC address. */
export function ouiOf(mac: AsamValue): string {
  return String(mac).slice(0, 8);
}
