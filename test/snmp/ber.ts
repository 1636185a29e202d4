// Just enough BER for tests to read and write SNMP without the package that they are testing.

export interface Element {
  tag: number;
  body: Buffer;
}

export function encode(tag: number, ...parts: Buffer[]) {
  const body = Buffer.concat(parts);
  const length = body.length < 0x80 ? [body.length] : [0x82, body.length >> 8, body.length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
}

/** The elements that follow one another in `bytes`. */
export function decode(bytes: Buffer = Buffer.alloc(0)) {
  const elements: Element[] = [];
  for (let at = 0; at < bytes.length;) {
    const first = bytes.readUInt8(at + 1);
    const extra = first < 0x80 ? 0 : first & 0x7f;
    const start = at + 2 + extra;
    const end = start + (extra ? bytes.readUIntBE(at + 2, extra) : first);
    elements.push({ tag: bytes.readUInt8(at), body: bytes.subarray(start, end) });
    at = end;
  }
  return elements;
}

export function integerBytes(value: number) {
  const bytes = [value & 0xff];
  for (let rest = value; rest < -0x80 || rest >= 0x80; bytes.unshift(rest & 0xff))
    rest = Math.floor(rest / 256);
  return Buffer.from(bytes);
}

export function readInteger(element?: Element) {
  return element ? element.body.readIntBE(0, element.body.length) : NaN;
}

export function oidBytes(oid: string) {
  const [first = 0, second = 0, ...rest] = oid.split(".").map(Number);
  const septets = (arc: number) => {
    const bytes = [arc & 0x7f];
    for (let high = arc >>> 7; high > 0; high >>>= 7) bytes.unshift(0x80 | (high & 0x7f));
    return bytes;
  };
  return Buffer.from([first * 40 + second, ...rest].flatMap(septets));
}

export function readOid(element?: Element) {
  const arcs: number[] = [];
  let arc = 0;
  for (const byte of element?.body ?? []) {
    arc = arc * 128 + (byte & 0x7f);
    if (byte >= 0x80) continue;
    arcs.push(arc);
    arc = 0;
  }
  const [first = 0, ...rest] = arcs;
  return [Math.floor(first / 40), first % 40, ...rest].join(".");
}
