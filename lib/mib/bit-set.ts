/**
 * An immutable set of small whole numbers, one bit each: entitlement keys, or catalogue ids.
 * Member n is octet `n >> 3`, mask `0x80 >> (n & 7)`. Trailing zero octets are dropped, so equal
 * sets have equal bytes.
 */
export class BitSet implements Iterable<number> {
  static readonly empty = new BitSet(new Uint8Array(0));

  private readonly octets: Uint8Array<ArrayBuffer>;

  private constructor(octets: Uint8Array<ArrayBuffer>) {
    let length = octets.length;
    while (length > 0 && octets[length - 1] === 0) length--;
    this.octets = length === octets.length ? octets : octets.slice(0, length);
  }

  static of(members: Iterable<number>): BitSet {
    const list = [...members];
    const octets = new Uint8Array((list.reduce((a, b) => Math.max(a, b), 0) >> 3) + 1);
    for (const member of list) octets[member >> 3] = (octets[member >> 3] ?? 0) | maskOf(member);
    return new BitSet(octets);
  }

  /** Every number from `first` to `last`, both included. */
  static range(first: number, last: number): BitSet {
    return BitSet.of(Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
  }

  static unionOf(sets: BitSet[]): BitSet {
    return sets.reduce((all, set) => all.union(set), BitSet.empty);
  }

  static fromBytes(bytes: Uint8Array): BitSet {
    return new BitSet(new Uint8Array(bytes));
  }

  static fromHex(hex: string): BitSet {
    return BitSet.fromBytes(Buffer.from(hex, "hex"));
  }

  get isEmpty(): boolean {
    return this.octets.length === 0;
  }

  get size(): number {
    let count = 0;
    for (let octet of this.octets) for (; octet !== 0; octet &= octet - 1) count++;
    return count;
  }

  has(member: number): boolean {
    return ((this.octets[member >> 3] ?? 0) & maskOf(member)) !== 0;
  }

  equals(other: BitSet): boolean {
    return Buffer.compare(this.octets, other.octets) === 0;
  }

  union(other: BitSet): BitSet {
    if (other.isEmpty) return this;
    return this.combine(other, Math.max(this.octets.length, other.octets.length), (a, b) => a | b);
  }

  intersect(other: BitSet): BitSet {
    return this.combine(other, Math.min(this.octets.length, other.octets.length), (a, b) => a & b);
  }

  minus(other: BitSet): BitSet {
    if (other.isEmpty) return this;
    return this.combine(other, this.octets.length, (a, b) => a & ~b);
  }

  /** The members of exactly one of the two sets. */
  xor(other: BitSet): BitSet {
    return this.combine(other, Math.max(this.octets.length, other.octets.length), (a, b) => a ^ b);
  }

  /** This set outside `mask`, and `source` inside it. */
  overlay(source: BitSet, mask: BitSet): BitSet {
    return this.minus(mask).union(source.intersect(mask));
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return this.octets.slice();
  }

  toHex(): string {
    return Buffer.from(this.octets).toString("hex");
  }

  toArray(): number[] {
    const members: number[] = [];
    for (let index = 0; index < this.octets.length; index++) {
      const octet = this.octets[index] ?? 0;
      if (octet === 0) continue;
      for (let bit = 0; bit < 8; bit++) if (octet & maskOf(bit)) members.push(index * 8 + bit);
    }
    return members;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.toArray().values();
  }

  private combine(other: BitSet, length: number, merge: (a: number, b: number) => number): BitSet {
    const octets = new Uint8Array(length);
    for (let i = 0; i < length; i++) octets[i] = merge(this.octets[i] ?? 0, other.octets[i] ?? 0);
    return new BitSet(octets);
  }
}

export function maskOf(member: number): number {
  return 0x80 >> (member & 7);
}
