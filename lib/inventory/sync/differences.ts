import { isDeepStrictEqual } from "node:util";

export interface Differences<Row> {
  /** Rows that are new or have changed. */
  found: Row[];
  gone: Row[];
}

/** What must be written for `cached` to become `walked`. Most syncs find next to nothing. */
export function differences<Row>(
  cached: Map<string | number, Row>,
  walked: Map<string | number, Row>,
  isSame: (a: Row, b: Row) => boolean = isDeepStrictEqual,
): Differences<Row> {
  const found: Row[] = [];
  for (const [id, row] of walked) {
    const before = cached.get(id);
    if (before === undefined || !isSame(before, row)) found.push(row);
  }
  return { found, gone: [...cached].filter(([id]) => !walked.has(id)).map(([, row]) => row) };
}

/** For rows whose cells are all plain values. It is many times quicker than a deep comparison. */
export function haveSameCells<Row extends object>(a: Row, b: Row): boolean {
  for (const cell in a) if (a[cell] !== b[cell]) return false;
  return true;
}
