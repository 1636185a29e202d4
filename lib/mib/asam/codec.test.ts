import { expect, test } from "vitest";
import { cpuSamplesOf, decodeValue, encodeValue, LAST_DATE } from "./codec";
import { activeCdeFeatures, licenceName } from "./feature-names";
import { statusBitsOf, statusWith } from "./status";
import { ASAM_OBJECTS, zoneIndex } from "./tables";

test("a timestamp is read from 1900, even as a negative INTEGER, or as the Unix time that real ISAMs send", () => {
  const read = (raw: number) => decodeValue({ type: "timestamp" }, raw);
  for (const raw of [3_913_056_000, 3_913_056_000 - 2 ** 32, 1_704_067_200])
    expect(read(raw)).toBe("2024-01-01T00:00:00Z");
  expect(read(0)).toBeNull();
  expect(encodeValue({ type: "date" }, "2024-01-01T00:00:00Z")).toEqual({
    type: "gauge",
    value: 3_913_056_000,
  });
  expect(LAST_DATE).toBe("2036-02-07T06:28:15Z");
});

test("each object has its own number for enabled", () => {
  const names = ["asamPnPEnable", "asamSystemALSState", "asamLiSeparate"] as const;
  const wire = (value: string) => names.map((name) => encodeValue(ASAM_OBJECTS[name].syntax, value).value);
  expect([wire("enabled"), wire("disabled")]).toEqual([
    [1, 2, 1],
    [2, 1, 0],
  ]);
});

test("an unknown number is kept, and a value of the wrong kind is not", () => {
  expect(decodeValue(ASAM_OBJECTS.asamSystemUplinkMode.syntax, 9)).toBe(9);
  expect(decodeValue({ type: "mac" }, Buffer.from("0a1b2c3d4e5f", "hex"))).toBe("0a:1b:2c:3d:4e:5f");
  expect(decodeValue({ type: "mac" }, Buffer.alloc(0))).toBeNull();
  expect(decodeValue({ type: "gauge" }, Buffer.from("7"))).toBeNull();
});

test("a trace loses its padding, at either end", () => {
  expect([cpuSamplesOf("000764ffff"), cpuSamplesOf("ffff0007")]).toEqual([
    [0, 7, 100],
    [0, 7],
  ]);
});

test("bit 0 of the status stands for no other bit", () => {
  expect(statusBitsOf(1)).toEqual([]);
  expect(statusBitsOf(2 ** 31 + 0b1_0100).map(({ bit, isLoss }) => [bit, isLoss])).toEqual([
    [2, true],
    [4, false],
    [31, false],
  ]);
  expect([statusWith(1, { raise: 16 }), statusWith(20, { clear: 4 }), statusWith(16, { clear: 16 })]).toEqual(
    [16, 16, 1],
  );
});

test("features go by name", () => {
  const extended = ((1n << 104n) | (1n << 101n) | (1n << 43n)).toString(16).padStart(64, "0");
  expect(
    activeCdeFeatures({ asamSystemActivatedCDE: 2 ** 31 + 1, asamSystemActivatedCDEExtended: extended }),
  ).toEqual([
    { number: 1, name: "NASPortIDWithTwoDigits" },
    { number: 32, name: "DSPSyncDelaySupported" },
    { number: 44, name: "L3Multicast" },
    { number: 102, name: "Feature 102" },
    { number: 105, name: "DropStandbyLinkTraffic" },
  ]);
  expect(activeCdeFeatures({})).toBeNull();
  expect([3, 11, 29, 43, 44].map(licenceName)).toEqual([
    "IGMP",
    "Feature 11",
    "Lawful intercept",
    "Ethernet ring protection",
    "Feature 44",
  ]);
});

test("a time zone's index is its offset plus 780", () => {
  expect([-780, 60, 840].map(zoneIndex)).toEqual([0, 840, 1620]);
});
