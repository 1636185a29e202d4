import { expect, test } from "vitest";
import { formatAge, formatCount, formatKbps, formatList } from "./format";

test.each([
  [0, "0 kbit/s"],
  [990, "990 kbit/s"],
  [20_000, "20 Mbit/s"],
  [20_010, "20.01 Mbit/s"],
  [2_500_000, "2.5 Gbit/s"],
])("%i kbit/s reads as %s", (kbps, text) => {
  expect(formatKbps(kbps)).toBe(text);
});

test.each([
  [-7_200_000, "in 2 h"],
  [-2000, "just now"],
  [999, "just now"],
  [59_999, "59 s ago"],
  [60_000, "1 min ago"],
  [3 * 86_400_000, "3 d ago"],
])("an age of %i ms reads as %s", (ms, text) => {
  expect(formatAge(ms)).toBe(text);
});

test("counts agree with their noun", () => {
  expect([0, 1, 2000].map((count) => formatCount(count, "key"))).toEqual(["0 keys", "1 key", "2,000 keys"]);
});

test("a list is cut only where that makes it shorter", () => {
  expect(formatList(["A", "B", "C", "D"])).toBe("A, B, C and D");
  expect(formatList(["A", "B", "C", "D", "E"])).toBe("A, B, C and 2 more");
});
