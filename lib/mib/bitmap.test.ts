import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BitSet } from "./bit-set";
import { BIT_ORDERS, decodeBitmap, encodeBitmap, MAX_KEY, mirrorOf } from "./bitmap";

const SEEDED = { seed: 610 };
const keyLists = fc.array(fc.integer({ min: 1, max: MAX_KEY }), { maxLength: 60 });
const orders = fc.constantFrom(...BIT_ORDERS);

describe("bitmaps", () => {
  it.each([
    { key: 1, bitmap: 1, octet: 0, msb: 0x40, lsb: 0x02 },
    { key: 8, bitmap: 1, octet: 1, msb: 0x80, lsb: 0x01 },
    { key: 2047, bitmap: 1, octet: 255, msb: 0x01, lsb: 0x80 },
    { key: 2048, bitmap: 2, octet: 0, msb: 0x80, lsb: 0x01 },
    { key: 4095, bitmap: 2, octet: 255, msb: 0x01, lsb: 0x80 },
  ] as const)("keep key $key in octet $octet of bitmap $bitmap", (known) => {
    for (const order of BIT_ORDERS) {
      const octets = Buffer.alloc(256).fill(known[order], known.octet, known.octet + 1);
      expect(encodeBitmap(BitSet.of([known.key]), known.bitmap, order)).toEqual(octets);
      expect(decodeBitmap(octets, known.bitmap, order).toArray()).toEqual([known.key]);
    }
  });

  it("neither write nor read the reserved bit", () => {
    expect(encodeBitmap(BitSet.of([0]), 1, "msb")).toEqual(Buffer.alloc(256));
    expect(decodeBitmap(Uint8Array.of(0x80), 1, "msb").isEmpty).toBe(true);
    expect(decodeBitmap(Uint8Array.of(0x01), 1, "lsb").isEmpty).toBe(true);
  });

  it("do not let a string that is too long spill into the next bitmap", () => {
    expect(decodeBitmap(new Uint8Array(300).fill(0xff), 1, "msb").toArray().at(-1)).toBe(2047);
  });

  it("give back the keys, whole or trimmed", () => {
    const roundTrip = fc.property(keyLists, orders, fc.boolean(), (keys, order, trim) => {
      const trip = (bitmap: 1 | 2) => {
        const octets = encodeBitmap(BitSet.of(keys), bitmap, order);
        const sent = trim ? octets.subarray(0, octets.findLastIndex((octet) => octet !== 0) + 1) : octets;
        return decodeBitmap(sent, bitmap, order);
      };
      expect(trip(1).union(trip(2)).toArray()).toEqual(BitSet.of(keys).toArray());
    });
    fc.assert(roundTrip, SEEDED);
  });

  it("show a key's mirror when read in the other order", () => {
    const mirrors = fc.property(fc.integer({ min: 8, max: MAX_KEY }), (key) => {
      const bitmap = key < 2048 ? 1 : 2;
      const octets = encodeBitmap(BitSet.of([key]), bitmap, "lsb");
      expect(decodeBitmap(octets, bitmap, "msb").toArray()).toEqual([mirrorOf(key)]);
    });
    fc.assert(mirrors, SEEDED);
  });
});
