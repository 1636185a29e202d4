import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BitSet } from "./bit-set";

const SEEDED = { seed: 610 };
const members = fc.array(fc.oneof(fc.nat(40), fc.nat(5000)), { maxLength: 40 });
const sorted = (list: number[]) => [...new Set(list)].sort((a, b) => a - b);

describe("BitSet", () => {
  it("puts member 0 in the high bit of the first octet", () => {
    expect(BitSet.of([0, 9]).toHex()).toBe("8040");
  });

  it("is the same set with or without trailing zeros", () => {
    expect(BitSet.fromHex("400000").equals(BitSet.of([1]))).toBe(true);
    expect(BitSet.fromHex("0000").isEmpty).toBe(true);
    expect(BitSet.of([]).equals(BitSet.empty)).toBe(true);
    expect(BitSet.of([1]).equals(BitSet.of([2]))).toBe(false);
  });

  it("includes both ends of a range", () => {
    expect([...BitSet.range(6, 9)]).toEqual([6, 7, 8, 9]);
  });

  it("shares no memory with the bytes that go in or come out", () => {
    const bytes = Buffer.from([0x40]);
    const set = BitSet.fromBytes(bytes);
    bytes.fill(0xff);
    set.toBytes().fill(0xff);
    expect(set.toArray()).toEqual([1]);
  });

  it("holds exactly its members, also after a trip through bytes or hex", () => {
    const holds = fc.property(members, fc.nat(40), (list, other) => {
      const set = BitSet.of(list);
      expect(set.size).toBe(sorted(list).length);
      expect(set.has(other)).toBe(list.includes(other));
      expect(BitSet.fromBytes(set.toBytes()).toArray()).toEqual(sorted(list));
      expect(BitSet.fromHex(set.toHex()).toArray()).toEqual(sorted(list));
    });
    fc.assert(holds, SEEDED);
  });

  it("reads and writes any stretch of its octets", () => {
    const stretches = fc.property(members, fc.nat(9), fc.nat(9), (list, first, length) => {
      const bytes = BitSet.of(list).copyInto(new Uint8Array(length).fill(0xff), first);
      const within = list.filter((member) => member >= 8 * first && member < 8 * (first + length));
      expect(BitSet.fromBytes(bytes, first).toArray()).toEqual(sorted(within));
    });
    fc.assert(stretches, SEEDED);
  });

  it("translates through one table after another", () => {
    const set = BitSet.of([1, 2, 3, 70]);
    expect(set.map([0, 40, 0, 40]).toArray()).toEqual([40]);
    expect(set.map([0, 5, 6, 7]).toArray()).toEqual([5, 6, 7]);
  });

  it("combines as plain lists do", () => {
    const combines = fc.property(members, members, members, (a, b, mask) => {
      const [left, right] = [BitSet.of(a), BitSet.of(b)];
      const within = (list: number[], other: number[]) => list.filter((member) => other.includes(member));
      const without = (list: number[], other: number[]) => list.filter((member) => !other.includes(member));
      const hex = (list: number[]) => BitSet.of(list).toHex();

      expect(left.union(right).toHex()).toBe(hex([...a, ...b]));
      expect(left.intersect(right).toHex()).toBe(hex(within(a, b)));
      expect(left.minus(right).toHex()).toBe(hex(without(a, b)));
      expect(left.xor(right).toHex()).toBe(hex([...without(a, b), ...without(b, a)]));
      expect(left.overlay(right, BitSet.of(mask)).toHex()).toBe(
        hex([...without(a, mask), ...within(b, mask)]),
      );
    });
    fc.assert(combines, SEEDED);
  });
});
