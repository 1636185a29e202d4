import { TAG, type Varbind } from "./pdu";

const UTF8 = new TextDecoder("utf-8", { fatal: true });

// Each reader gives null for a varbind that is missing or of another type.

export function numberOf(varbind: Varbind | null | undefined): number | null {
  if (typeof varbind?.value === "number") return varbind.value;
  // The package leaves a Counter64 as its octets.
  if (varbind?.type !== TAG.counter64 || !Buffer.isBuffer(varbind.value)) return null;
  return varbind.value.reduce((sum, octet) => sum * 256 + octet, 0);
}

export function octetsOf(varbind: Varbind | null | undefined): Buffer | null {
  return varbind?.type === TAG.octets && Buffer.isBuffer(varbind.value) ? varbind.value : null;
}

/** An OBJECT IDENTIFIER or an IpAddress. */
export function dottedOf(varbind: Varbind | null | undefined): string | null {
  return typeof varbind?.value === "string" ? varbind.value : null;
}

/** Devices send C strings, with leftovers after the NUL, and in Latin-1 as often as in UTF-8. */
export function textOf(varbind: Varbind | null | undefined): string | null {
  const octets = octetsOf(varbind);
  if (!octets) return null;
  const end = octets.indexOf(0);
  const text = end === -1 ? octets : octets.subarray(0, end);
  try {
    return UTF8.decode(text);
  } catch {
    return text.toString("latin1");
  }
}
