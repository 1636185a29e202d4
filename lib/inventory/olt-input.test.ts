import { expect, test } from "vitest";
import { newOlt } from "./olt-input";

const OLT = { name: "a", host: "127.0.0.1", snmp: { version: "2c", readCommunity: "public" } };
const faults = (fields: object) =>
  newOlt.safeParse({ ...OLT, ...fields }).error?.issues.map(({ path }) => path.join(".")) ?? [];

test("the port is 161 unless given", () => {
  expect(newOlt.parse(OLT).port).toBe(161);
});

test.each([
  ["192.0.2.7", "192.0.2.7"],
  [" olt-1.example.net. ", "olt-1.example.net."],
  ["olt_7", "olt_7"],
  ["7360.example", "7360.example"],
  ["[2001:db8::7]", "2001:db8::7"],
  ["fe80::1%eth0", "fe80::1%eth0"],
])("takes the host %s", (host, stored) => {
  expect(newOlt.parse({ ...OLT, host }).host).toBe(stored);
});

test.each(["", "192.0.2.300", "192.0.2", "192.0.2.7:161", "http://olt", "two words", "a..b", ":::"])(
  "refuses the host '%s'",
  (host) => {
    expect(faults({ host })).toEqual(["host"]);
  },
);

test.each(["new", "OLT Nord 1", "Zürich (Süd)", "東京-1", "a.b_c:d&e"])("takes the name %s", (name) => {
  expect(newOlt.parse({ ...OLT, name }).name).toBe(name);
});

test.each([" ", ".", "..", "a/b", "a\\b", "50%", "a?b", "a#b", "a\nb", "x".repeat(101)])(
  "refuses the name %j",
  (name) => {
    expect(faults({ name })).toEqual(["name"]);
  },
);
