import { expect, test } from "vitest";
import { differencesOf } from "./differences";

test("lists only what differs, however deep", () => {
  const before = { name: "a", port: 161, settings: { retries: 3, bitOrder: "msb" }, gone: true };
  const after = { name: "a", port: 162, settings: { retries: 3, bitOrder: "lsb" }, keys: [1, 2] };

  expect(differencesOf({ before, after })).toEqual([
    { field: "gone", before: "true", after: undefined },
    { field: "keys", before: undefined, after: "1, 2" },
    { field: "port", before: "161", after: "162" },
    { field: "settings › bitOrder", before: "msb", after: "lsb" },
  ]);
});

test("lists every field of something new", () => {
  expect(differencesOf({ before: null, after: { role: "viewer", expiresAt: null } })).toEqual([
    { field: "expiresAt", before: undefined, after: "none" },
    { field: "role", before: undefined, after: "viewer" },
  ]);
});

test("lists nothing for an entry without snapshots", () => {
  expect(differencesOf({ before: null, after: null })).toEqual([]);
});
