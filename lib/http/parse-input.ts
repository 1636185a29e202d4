import { z } from "zod";

/** Postgres can store neither. */
const UNSTORABLE = /\0|\p{Surrogate}/u;

/** Validates whatever comes from outside, and throws what `describeFailure` can put in words. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.parse(input, { error: plainMessage });
  refuseUnstorableText(parsed, []);
  return parsed;
}

/** For rules that bring no message of their own. Never quotes the input, which may be a secret. */
function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      if (issue.input === undefined) return "This is required.";
      return `Must be ${TYPE_NAMES[issue.expected] ?? issue.expected}.`;
    case "invalid_value":
      return oneOf(issue.values);
    case "invalid_union":
      return Array.isArray(issue.options) ? oneOf(issue.options) : undefined;
    case "invalid_format":
      return FORMAT_HINTS[issue.format];
    case "too_small":
      if (issue.minimum === 1 && issue.origin in UNITS) return "Must not be empty.";
      return bound(issue.inclusive === false ? "more than" : "at least", issue.minimum, issue.origin);
    case "too_big":
      return bound(issue.inclusive === false ? "less than" : "at most", issue.maximum, issue.origin);
    case "unrecognized_keys":
      return `Unknown ${issue.keys.length === 1 ? "key" : "keys"} ${quoted(issue.keys.slice(0, 10))}.`;
    default:
      return undefined;
  }
}

const TYPE_NAMES: Partial<Record<string, string>> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

const FORMAT_HINTS: Partial<Record<string, string>> = {
  datetime: "Must be an RFC 3339 time, such as 2030-01-31T20:00:00Z.",
};

const UNITS: Partial<Record<string, string>> = { string: "characters", array: "items" };

function bound(relation: string, limit: number | bigint, origin: string): string {
  const unit = UNITS[origin];
  return unit ? `Must have ${relation} ${limit} ${unit}.` : `Must be ${relation} ${limit}.`;
}

function oneOf(values: readonly unknown[]): string {
  return `Must be ${values.length === 1 ? "" : "one of "}${quoted(values)}.`;
}

function quoted(values: readonly unknown[]): string {
  return values.map((value) => JSON.stringify(value)).join(", ");
}

function refuseUnstorableText(value: unknown, path: string[]): void {
  if (typeof value === "string" && UNSTORABLE.test(value)) {
    const fault = value.includes("\0") ? "a NUL character" : "half of a Unicode surrogate pair";
    throw new z.ZodRealError([{ code: "custom", path, message: `Text may not contain ${fault}.` }]);
  }
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  for (const [key, inner] of Object.entries(value)) refuseUnstorableText(inner, [...path, key]);
}
