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
    const list = Array.isArray(members) ? (members as number[]) : [...members];
    let highest = 0;
    for (const member of list) if (member > highest) highest = member;
    const octets = new Uint8Array((highest >> 3) + 1);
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

  // The four loops are written out, as these run several times for each row of every bulk change.

  union(other: BitSet): BitSet {
    if (other.isEmpty || other === this) return this;
    if (this.isEmpty) return other;
    const [octets, shorter] = this.longerCopyAnd(other);
    for (let i = 0; i < shorter.length; i++) octets[i] = (octets[i] ?? 0) | (shorter[i] ?? 0);
    return new BitSet(octets);
  }

  intersect(other: BitSet): BitSet {
    if (this.isEmpty || other.isEmpty) return BitSet.empty;
    const octets = this.octets.slice(0, other.octets.length);
    for (let i = 0; i < octets.length; i++) octets[i] = (octets[i] ?? 0) & (other.octets[i] ?? 0);
    return new BitSet(octets);
  }

  minus(other: BitSet): BitSet {
    if (this.isEmpty || other.isEmpty) return this;
    const octets = this.octets.slice();
    const shared = Math.min(octets.length, other.octets.length);
    for (let i = 0; i < shared; i++) octets[i] = (octets[i] ?? 0) & ~(other.octets[i] ?? 0);
    return new BitSet(octets);
  }

  /** The members of exactly one of the two sets. */
  xor(other: BitSet): BitSet {
    const [octets, shorter] = this.longerCopyAnd(other);
    for (let i = 0; i < shorter.length; i++) octets[i] = (octets[i] ?? 0) ^ (shorter[i] ?? 0);
    return new BitSet(octets);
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

  private longerCopyAnd(other: BitSet): [longer: Uint8Array<ArrayBuffer>, shorter: Uint8Array] {
    const isLonger = this.octets.length >= other.octets.length;
    return isLonger ? [this.octets.slice(), other.octets] : [other.octets.slice(), this.octets];
  }
}

export function maskOf(member: number): number {
  return 0x80 >> (member & 7);
}
