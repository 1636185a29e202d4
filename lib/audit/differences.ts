/** One value that an audit entry records. A side is undefined where it had no such field. */
export interface Difference {
  field: string;
  before: string | undefined;
  after: string | undefined;
}

/** The fields that differ between two snapshots. */
export function differencesOf({ before, after }: { before: unknown; after: unknown }): Difference[] {
  const old = new Map(before === null ? [] : flatten(before, []));
  const now = new Map(after === null ? [] : flatten(after, []));
  return [...new Set([...old.keys(), ...now.keys()])]
    .sort()
    .map((field) => ({ field, before: old.get(field), after: now.get(field) }))
    .filter((difference) => difference.before !== difference.after);
}

function flatten(value: unknown, path: string[]): [string, string][] {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    return Object.entries(value).flatMap(([key, inner]) => flatten(inner, [...path, key]));
  }
  return [[path.join(" › "), inWords(value)]];
}

function inWords(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null) return "none";
  if (Array.isArray(value)) return value.map(inWords).join(", ") || "none";
  return JSON.stringify(value);
}
