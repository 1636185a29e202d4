import { BitSet } from "./bit-set";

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

export function bitmapOf(key: number): BitmapNumber {
  return key < KEYS_PER_BITMAP ? 1 : 2;
}

/** The key whose bit moves in place of `key` when the bit order is taken the wrong way round. */
export function mirrorOf(key: number): number {
  return key ^ 7;
}

/** The keys set in one bitmap. A short string counts as padded; the reserved bit is ignored. */
export function decodeBitmap(octets: Uint8Array, bitmap: BitmapNumber, order: BitOrder): BitSet {
  const offset = (bitmap - 1) * BITMAP_OCTETS;
  const given = octets.subarray(0, BITMAP_OCTETS);
  const bytes = new Uint8Array(offset + given.length);
  bytes.set(inOrder(given, order), offset);
  if (bitmap === 1 && bytes.length > 0) bytes[0] = (bytes[0] ?? 0) & 0x7f;
  return BitSet.fromBytes(bytes);
}

/** All 256 octets of one bitmap: an agent may leave the tail as it was after a shorter string. */
export function encodeBitmap(keys: BitSet, bitmap: BitmapNumber, order: BitOrder): Uint8Array {
  const offset = (bitmap - 1) * BITMAP_OCTETS;
  const octets = new Uint8Array(BITMAP_OCTETS);
  octets.set(keys.intersect(KEYS_IN_BITMAP[bitmap]).toBytes().subarray(offset));
  return inOrder(octets, order);
}

function inOrder(octets: Uint8Array, order: BitOrder): Uint8Array {
  return order === "msb" ? octets : octets.map((octet) => REVERSED[octet] ?? 0);
}
