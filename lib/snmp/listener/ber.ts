import type { Oid } from "./oid";

export const TAG = { integer: 0x02, octets: 0x04, oid: 0x06, sequence: 0x30 } as const;

const MAX_ARC = 2 ** 32 - 1;
const MAX_ARCS = 128;

/** Bytes that are not the BER they should be. A listener drops such a datagram. */
export class MalformedError extends Error {
  override readonly name = "MalformedError";
}

/** Reads the elements inside one constructed element. What it gives are views, not copies. */
export class BerReader {
  private offset = 0;

  constructor(private readonly bytes: Buffer) {}

  get isDone(): boolean {
    return this.offset >= this.bytes.length;
  }

  any(): { tag: number; content: Buffer } {
    const tag = this.byte();
    let length = this.byte();
    if (length === 0x80) throw new MalformedError("SNMP has no indefinite lengths.");
    if (length > 0x80) {
      let count = length & 0x7f;
      for (length = 0; count > 0; count--) length = length * 256 + this.byte();
    }
    if (this.offset + length > this.bytes.length) throw new MalformedError("An element is cut short.");
    const content = this.bytes.subarray(this.offset, this.offset + length);
    this.offset += length;
    return { tag, content };
  }

  sequence(): BerReader {
    return new BerReader(this.expect(TAG.sequence));
  }

  octets(): Buffer {
    return this.expect(TAG.octets);
  }

  integer(): number {
    const content = this.expect(TAG.integer);
    if (content.length < 1 || content.length > 5) throw new MalformedError("An integer has a bad length.");
    return content.readIntBE(0, content.length);
  }

  oid(): Oid {
    const arcs: number[] = [];
    let arc = 0;
    let isOpen = true;
    for (const byte of this.expect(TAG.oid)) {
      arc = arc * 128 + (byte & 0x7f);
      if (arc > MAX_ARC) throw new MalformedError("An OID has an arc that is too large.");
      isOpen = byte >= 0x80;
      if (isOpen) continue;
      if (arcs.length > 0) arcs.push(arc);
      else arcs.push(Math.min(2, Math.floor(arc / 40)), arc < 80 ? arc % 40 : arc - 80);
      arc = 0;
    }
    if (isOpen || arcs.length > MAX_ARCS) throw new MalformedError("An OID has a bad length.");
    return arcs;
  }

  private expect(expected: number): Buffer {
    const { tag, content } = this.any();
    if (tag !== expected) throw new MalformedError(`Tag ${tag} stands where ${expected} belongs.`);
    return content;
  }

  private byte(): number {
    const byte = this.bytes[this.offset++];
    if (byte === undefined) throw new MalformedError("An element is cut short.");
    return byte;
  }
}

export function encodeElement(tag: number, parts: readonly ArrayLike<number>[]): Buffer {
  let length = 0;
  for (const part of parts) length += part.length;
  const lengthOctets = length < 0x80 ? 0 : length < 0x100 ? 1 : length < 0x10000 ? 2 : 3;
  const element = Buffer.allocUnsafe(2 + lengthOctets + length);
  element[0] = tag;
  element[1] = lengthOctets === 0 ? length : 0x80 | lengthOctets;
  if (lengthOctets > 0) element.writeUIntBE(length, 2, lengthOctets);
  let offset = 2 + lengthOctets;
  for (const part of parts) {
    element.set(part, offset);
    offset += part.length;
  }
  return element;
}

export function encodeSequence(parts: readonly Uint8Array[]): Buffer {
  return encodeElement(TAG.sequence, parts);
}

export function encodeOctets(content: Uint8Array | string): Buffer {
  return encodeElement(TAG.octets, [typeof content === "string" ? Buffer.from(content) : content]);
}

export function encodeInteger(value: number, tag: number = TAG.integer): Buffer {
  const bytes = [value & 0xff];
  for (let rest = value; rest < -0x80 || rest >= 0x80; bytes.unshift(rest & 0xff)) {
    rest = Math.floor(rest / 256);
  }
  return encodeElement(tag, [bytes]);
}

export function encodeOid(oid: Oid): Buffer {
  const bytes: number[] = [];
  for (let i = 1; i < oid.length; i++) {
    const arc = (oid[i] ?? 0) + (i === 1 ? 40 * (oid[0] ?? 0) : 0);
    if (arc >= 0x80) {
      for (let shift = 28; shift > 0; shift -= 7) {
        if (arc >>> shift > 0) bytes.push(((arc >>> shift) & 0x7f) | 0x80);
      }
    }
    bytes.push(arc & 0x7f);
  }
  return encodeElement(TAG.oid, [bytes]);
}
