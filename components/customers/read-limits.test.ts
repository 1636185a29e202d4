import { expect, test } from "vitest";
import { readLimits } from "./read-limits";

test.each([
  ["20", 20_000],
  [" 12,5 ", 12_500],
  ["16.01", 16_010],
  ["0", 0],
])("%j Mbit/s is %i kbit/s", (text, maxKbps) => {
  expect(readLimits({ maxKbps: text, maxStreams: "" })).toEqual({ limits: { maxKbps }, errors: {} });
});

test.each(["1,000", "-1", "1e3", "20 Mbit", "."])(
  "%j is neither a bandwidth nor a number of streams",
  (text) => {
    const { limits, errors } = readLimits({ maxKbps: text, maxStreams: text });
    expect(limits).toBeNull();
    expect(Object.keys(errors)).toEqual(["maxKbps", "maxStreams"]);
  },
);
