import type { BitSet } from "@/lib/mib/bit-set";
import { mirrorOf, type BitOrder } from "@/lib/mib/bitmap";
import type { RowWrite } from "@/lib/olt/rows";
import type { Obstacle } from "./rounds";

// The MIB does not fix the order of bits in an octet. A trigger names a channel and not a bit, so
// the bit that moves when one is sent shows which order the OLT uses.

export const BIT_ORDER_UNPROVEN: Obstacle = {
  cause: "bit-order-unproven",
  detail:
    "This needs a whole bitmap written, and no grant or revoke has proved the OLT's bit order yet. Make one first.",
};

export const BIT_ORDER_MIRRORED: Obstacle = {
  cause: "bit-order-mirrored",
  detail:
    "The OLT moved the mirrored bit: its bit order is not the one in its settings. Writes are held until that is corrected.",
};

export interface ReadBack {
  before: BitSet;
  after: BitSet;
  writes: RowWrite[];
}

/** What one row's read-back says about the order under which it was decoded. */
export function bitOrderEvidence(
  { before, after, writes }: ReadBack,
  keyAt: (address: string) => number | undefined,
): "right" | "mirrored" | null {
  if (writes.some(({ kind }) => kind === "bitmap")) return null;
  const triggers = new Map(
    writes.flatMap((write) =>
      write.kind === "grant" || write.kind === "revoke"
        ? [[keyAt(write.address), write.kind === "grant"] as const]
        : [],
    ),
  );
  const movedTo = (key: number, on: boolean): boolean => before.has(key) !== on && after.has(key) === on;
  for (const [key, on] of triggers) {
    if (key === undefined || triggers.has(mirrorOf(key))) continue;
    if (movedTo(key, on)) return "right";
    if (movedTo(mirrorOf(key), on)) return "mirrored";
  }
  return null;
}

export function otherOrder(order: BitOrder): BitOrder {
  return order === "msb" ? "lsb" : "msb";
}
