import { BitSet, maskOf } from "./bit-set";

export const BIT_ORDERS = ["msb", "lsb"] as const;
export type BitOrder = (typeof BIT_ORDERS)[number];

/** Which of a customer's two bitmaps: `untimedEntitlements1` or `untimedEntitlements2`. */
export type BitmapNumber = 1 | 2;

export const BITMAP_OCTETS = 256;
export const KEYS_PER_BITMAP = BITMAP_OCTETS * 8;
export const FREE_KEY = 0;
export const MAX_KEY = 2 * KEYS_PER_BITMAP - 1;

export const KEYS_IN_BITMAP: Record<BitmapNumber, BitSet> = {
  1: BitSet.range(1, KEYS_PER_BITMAP - 1),
  2: BitSet.range(KEYS_PER_BITMAP, MAX_KEY),
};
export const ALL_KEYS = BitSet.range(1, MAX_KEY);

const REVERSED = Uint8Array.from({ length: 256 }, (_, octet) => {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) if (octet & (1 << bit)) reversed |= 0x80 >> bit;
  return reversed;
});

/** The key whose bit moves in place of `key` when the bit order is taken the wrong way round. */
export function mirrorOf(key: number): number {
  return key ^ 7;
}

/** The keys set in one bitmap. A short string counts as padded; the reserved bit is ignored. */
export function decodeBitmap(octets: Uint8Array, bitmap: BitmapNumber, order: BitOrder): BitSet {
  const given = octets.length > BITMAP_OCTETS ? octets.subarray(0, BITMAP_OCTETS) : octets;
  const keys = BitSet.fromBytes(inOrder(given, order), (bitmap - 1) * BITMAP_OCTETS);
  return keys.has(FREE_KEY) ? keys.intersect(ALL_KEYS) : keys;
}

/** All 256 octets of one bitmap: an agent may leave the tail as it was after a shorter string. */
export function encodeBitmap(keys: BitSet, bitmap: BitmapNumber, order: BitOrder): Uint8Array {
  const octets = keys.copyInto(Buffer.allocUnsafe(BITMAP_OCTETS), (bitmap - 1) * BITMAP_OCTETS);
  if (bitmap === 1) octets[0] = (octets[0] ?? 0) & ~maskOf(FREE_KEY);
  return inOrder(octets, order);
}

function inOrder(octets: Uint8Array, order: BitOrder): Uint8Array {
  return order === "msb" ? octets : octets.map((octet) => REVERSED[octet] ?? 0);
}
