/**
 * An immutable set of small whole numbers, one bit each: entitlement keys, or catalogue ids.
 * As bytes, member n is octet `n >> 3`, mask `0x80 >> (n & 7)`, and trailing zero octets are dropped.
 */
export class BitSet implements Iterable<number> {
  static readonly empty = new BitSet([]);

  /**
   * Four octets each, the first on top, and never a zero at the end. A typed array of this size
   * would live outside the heap and cost ten times as much to make.
   */
  private readonly words: readonly number[];
  /** The writer translates the same set several times for each row. */
  #mapped: { table: ArrayLike<number>; set: BitSet } | null = null;

  private constructor(words: number[]) {
    while (words.length > 0 && words[words.length - 1] === 0) words.pop();
    this.words = words;
  }

  static of(members: Iterable<number>): BitSet {
    const words: number[] = [];
    for (const member of members) addTo(words, member);
    return words.length === 0 ? BitSet.empty : new BitSet(words);
  }

  /** Every number from `first` to `last`, both included. */
  static range(first: number, last: number): BitSet {
    return BitSet.of(Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
  }

  static unionOf(sets: BitSet[]): BitSet {
    return sets.reduce((all, set) => all.union(set), BitSet.empty);
  }

  /** `bytes` may be a later part of the whole, starting at `firstOctet`. */
  static fromBytes(bytes: Uint8Array, firstOctet = 0): BitSet {
    let length = bytes.length;
    while (length > 0 && bytes[length - 1] === 0) length--;
    if (length === 0) return BitSet.empty;
    const words = new Array<number>((firstOctet + length + 3) >> 2).fill(0);
    for (let i = 0, at = firstOctet; i < length; i++, at++)
      words[at >> 2] = (words[at >> 2] ?? 0) | ((bytes[i] ?? 0) << (24 - 8 * (at & 3)));
    return new BitSet(words);
  }

  static fromHex(hex: string): BitSet {
    return hex === "" ? BitSet.empty : BitSet.fromBytes(Buffer.from(hex, "hex"));
  }

  get isEmpty(): boolean {
    return this.words.length === 0;
  }

  get size(): number {
    let count = 0;
    for (let word of this.words) for (; word !== 0; word &= word - 1) count++;
    return count;
  }

  has(member: number): boolean {
    return ((this.words[member >> 5] ?? 0) & bitOf(member)) !== 0;
  }

  equals(other: BitSet): boolean {
    return this.words.length === other.words.length && this.words.every((word, i) => word === other.words[i]);
  }

  // The four loops are written out, as these run several times for each row of every bulk change.

  union(other: BitSet): BitSet {
    if (other.isEmpty || other === this) return this;
    if (this.isEmpty) return other;
    const [words, shorter] = this.longerCopyAnd(other);
    for (let i = 0; i < shorter.length; i++) words[i] = (words[i] ?? 0) | (shorter[i] ?? 0);
    return new BitSet(words);
  }

  intersect(other: BitSet): BitSet {
    if (this.isEmpty || other.isEmpty) return BitSet.empty;
    const words = this.words.slice(0, other.words.length);
    for (let i = 0; i < words.length; i++) words[i] = (words[i] ?? 0) & (other.words[i] ?? 0);
    return new BitSet(words);
  }

  minus(other: BitSet): BitSet {
    if (this.isEmpty || other.isEmpty) return this;
    const words = this.words.slice();
    const shared = Math.min(words.length, other.words.length);
    for (let i = 0; i < shared; i++) words[i] = (words[i] ?? 0) & ~(other.words[i] ?? 0);
    return new BitSet(words);
  }

  /** The members of exactly one of the two sets. */
  xor(other: BitSet): BitSet {
    const [words, shorter] = this.longerCopyAnd(other);
    for (let i = 0; i < shorter.length; i++) words[i] = (words[i] ?? 0) ^ (shorter[i] ?? 0);
    return new BitSet(words);
  }

  /** This set outside `mask`, and `source` inside it. */
  overlay(source: BitSet, mask: BitSet): BitSet {
    return this.minus(mask).union(source.intersect(mask));
  }

  /** What `table` has at each member's place, without its zeros. The table must never change. */
  map(table: ArrayLike<number>): BitSet {
    if (this.isEmpty) return this;
    if (this.#mapped?.table === table) return this.#mapped.set;
    const words: number[] = [];
    this.forEach((member) => {
      const image = table[member] ?? 0;
      if (image !== 0) addTo(words, image);
    });
    this.#mapped = { table, set: new BitSet(words) };
    return this.#mapped.set;
  }

  toBytes(): Uint8Array<ArrayBuffer> {
    return this.copyInto(new Uint8Array(this.octetCount));
  }

  toHex(): string {
    return this.copyInto(Buffer.allocUnsafe(this.octetCount)).toString("hex");
  }

  /** Fills all of `bytes` with this set's octets from `firstOctet` on. */
  copyInto<Bytes extends Uint8Array>(bytes: Bytes, firstOctet = 0): Bytes {
    const held = Math.max(0, Math.min(bytes.length, 4 * this.words.length - firstOctet));
    for (let i = 0, at = firstOctet; i < held; i++, at++)
      bytes[i] = (this.words[at >> 2] ?? 0) >> (24 - 8 * (at & 3));
    return held < bytes.length ? bytes.fill(0, held) : bytes;
  }

  toArray(): number[] {
    const members: number[] = [];
    this.forEach((member) => members.push(member));
    return members;
  }

  [Symbol.iterator](): Iterator<number> {
    return this.toArray().values();
  }

  private forEach(visit: (member: number) => void): void {
    for (let index = 0; index < this.words.length; index++) {
      for (let word = this.words[index] ?? 0; word !== 0;) {
        const bit = Math.clz32(word);
        visit(index * 32 + bit);
        word ^= bitOf(bit);
      }
    }
  }

  private get octetCount(): number {
    const last = this.words.at(-1);
    return last === undefined ? 0 : 4 * this.words.length - 3 + (Math.clz32(last & -last) >> 3);
  }

  private longerCopyAnd(other: BitSet): [longer: number[], shorter: readonly number[]] {
    const isLonger = this.words.length >= other.words.length;
    return isLonger ? [this.words.slice(), other.words] : [other.words.slice(), this.words];
  }
}

/** A member's bit in its octet. */
export function maskOf(member: number): number {
  return 0x80 >> (member & 7);
}

function bitOf(member: number): number {
  return 1 << (31 - (member & 31));
}

function addTo(words: number[], member: number): void {
  const index = member >> 5;
  while (words.length <= index) words.push(0);
  words[index] = (words[index] ?? 0) | bitOf(member);
}
