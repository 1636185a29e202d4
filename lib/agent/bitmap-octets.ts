import { BitSet } from "@/lib/mib/bit-set";
import {
  decodeBitmap,
  encodeBitmap,
  KEYS_IN_BITMAP,
  type BitmapNumber,
  type BitOrder,
} from "@/lib/mib/bitmap";

// The shared codec drops the reserved bit, but an agent must give back the octets it was given.
const RESERVED = BitSet.of([0]);
const RESERVED_MASK: Record<BitOrder, number> = { msb: 0x80, lsb: 0x01 };

export function bitmapOctets(keys: BitSet, bitmap: BitmapNumber, order: BitOrder): Uint8Array {
  const octets = encodeBitmap(keys, bitmap, order);
  if (bitmap === 1 && keys.has(0)) octets[0] = (octets[0] ?? 0) | RESERVED_MASK[order];
  return octets;
}

/** `keys` with one whole bitmap replaced. A short string clears the rest of that bitmap. */
export function withBitmap(keys: BitSet, octets: Uint8Array, bitmap: BitmapNumber, order: BitOrder): BitSet {
  const replaced = keys.overlay(decodeBitmap(octets, bitmap, order), KEYS_IN_BITMAP[bitmap]);
  if (bitmap === 2) return replaced;
  return (octets[0] ?? 0) & RESERVED_MASK[order] ? replaced.union(RESERVED) : replaced.minus(RESERVED);
}

export function trimZeros(octets: Uint8Array): Uint8Array {
  return octets.subarray(0, octets.findLastIndex((octet) => octet !== 0) + 1);
}
