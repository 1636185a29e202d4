import { expect, test } from "vitest";
import { returnPath } from "./return-path";

test("keeps a path inside Lineup, with its query", () => {
  expect(returnPath("/customers?q=ana%20b&olt=north")).toBe("/customers?q=ana%20b&olt=north");
});

test.each([
  "https://elsewhere.example/olts",
  "//elsewhere.example",
  "/\\elsewhere.example",
  "/\t/elsewhere.example",
  "/.//elsewhere.example",
  "javascript:void(0)",
  "http://",
  ["/a", "/b"],
  undefined,
])("sends %j to the overview", (wanted) => {
  expect(returnPath(wanted)).toBe("/");
});
