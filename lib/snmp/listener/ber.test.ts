import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, oidBytes } from "@/test/snmp/ber";
import { BerReader, encodeInteger, encodeOctets, encodeOid, MalformedError } from "./ber";

const SEEDED = { seed: 1, numRuns: 300 };

test.each([
  [0, "020100"],
  [127, "02017f"],
  [128, "02020080"],
  [-129, "0202ff7f"],
  [2 ** 32 - 1, "020500ffffffff"],
])("%i is %s, and reads back", (value, hex) => {
  expect(encodeInteger(value).toString("hex")).toBe(hex);
  expect(new BerReader(Buffer.from(hex, "hex")).integer()).toBe(value);
});

test("an OID with any 32-bit arcs agrees with another encoder, and reads back", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 0, max: 2 ** 32 - 1 }), { maxLength: 40 }), (arcs) => {
      const oid = [1, 3, ...arcs];
      expect(decode(encodeOid(oid))[0]?.body).toEqual(oidBytes(oid.join(".")));
      expect(new BerReader(encodeOid(oid)).oid()).toEqual(oid);
    }),
    SEEDED,
  );
});

test.each([0, 127, 128, 255, 256, 65_536])("a string of %i octets reads back", (length) => {
  const octets = Buffer.alloc(length, 0xa5);
  expect(new BerReader(encodeOctets(octets)).octets().equals(octets)).toBe(true);
});

test.each([
  ["cut short", "06032b06"],
  ["empty", "0600"],
  ["ending inside an arc", "06022b86"],
  ["with an arc past 32 bits", "06062b9080808000"],
  ["of indefinite length", "06802b0000"],
])("an OID %s is malformed", (_case, hex) => {
  expect(() => new BerReader(Buffer.from(hex, "hex")).oid()).toThrow(MalformedError);
});
