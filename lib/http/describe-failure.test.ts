import { expect, test, vi } from "vitest";
import { z } from "zod";
import { LineupError } from "@/lib/errors";
import { log } from "@/lib/log";
import { snmpCredentials } from "@/lib/snmp/credentials";
import { describeFailure } from "./describe-failure";
import { parseInput } from "./parse-input";

function failureOf(schema: z.ZodType, input: unknown) {
  try {
    parseInput(schema, input);
  } catch (error) {
    return describeFailure(error);
  }
  throw new Error("The input was accepted.");
}

const order = z.strictObject({
  name: z.string().min(1).max(5),
  port: z.int().min(1).max(9).optional(),
  role: z.enum(["a", "b"]).optional(),
  at: z.iso.datetime().optional(),
  tags: z.array(z.string()).max(2).optional(),
  snmp: snmpCredentials.optional(),
});

test.each([
  [{}, "name: This is required."],
  [[], "Must be an object."],
  [{ name: 7 }, "name: Must be text."],
  [{ name: "" }, "name: Must not be empty."],
  [{ name: "toolong" }, "name: Must have at most 5 characters."],
  [{ name: "a", port: 1.5 }, "port: Must be a whole number."],
  [{ name: "a", port: 0 }, "port: Must be at least 1."],
  [{ name: "a", role: "c" }, 'role: Must be one of "a", "b".'],
  [{ name: "a", at: "today" }, "at: Must be an RFC 3339 time, such as 2030-01-31T20:00:00Z."],
  [{ name: "a", tags: ["x", "y", "z"] }, "tags: Must have at most 2 items."],
  [{ name: "a", colour: "red" }, 'Unknown key "colour".'],
  [{ name: "a", snmp: { version: "4" } }, 'snmp.version: Must be one of "1", "2c", "3".'],
  [{ name: "a", snmp: { version: "1", readCommunity: "" } }, "snmp.readCommunity: Enter the community."],
])("names the cause of refusing %j", (input, message) => {
  expect(failureOf(order, input)).toMatchObject({ code: "invalid", message });
});

test.each([
  ["a\0", "Text may not contain a NUL character."],
  ["a\ud83d", "Text may not contain half of a Unicode surrogate pair."],
])("refuses %j, which Postgres cannot store", (tag, message) => {
  expect(failureOf(order, { name: "😀", tags: ["fine", tag] }).fieldErrors).toEqual({ "tags.1": message });
});

test("keeps the answer short however many faults there are", () => {
  const failure = failureOf(z.array(z.string()), Array(1000).fill(0));

  expect(failure.message).toMatch(/^0: Must be text\..* 4: Must be text\. And 995 more\.$/);
  expect(Object.keys(failure.fieldErrors)).toHaveLength(100);
});

test("puts a LineupError's message at its field", () => {
  expect(describeFailure(new LineupError("conflict", "Taken.", "name"))).toEqual({
    code: "conflict",
    message: "Taken.",
    fieldErrors: { name: "Taken." },
  });
});

test("logs an unexpected error under a reference, and shows only the reference", () => {
  const logged = vi.spyOn(log, "error").mockImplementation(() => undefined);
  const error = new Error("internal detail");

  const { code, message } = describeFailure(error);

  expect(code).toBe("internal");
  expect(message).not.toContain("internal detail");
  expect(logged.mock.calls[0]?.[0]).toEqual({ reference: /[0-9a-f]{8}/.exec(message)?.[0], error });
  logged.mockRestore();
});
