import { LRUCache } from "lru-cache";
import type { Database } from "./client";

// An OLT's channels and counts are read for nearly everything and seldom change, so each process
// keeps them. One small query says whether they still hold, as of the caller's own snapshot.

export type Subject =
  /** Channels, placements and packages. */
  | "catalog"
  /** Which customers an OLT is to have. */
  | `customers-of:${number}`
  /** An OLT's observed channels. */
  | `channels-of:${number}`
  /** Which channels, customers and interfaces the OLT was seen to have. */
  | `cache-of:${number}`;

/** Enough for 200 OLTs of 600 channels, in about 40 MB. */
const ROWS_KEPT = 120_000;

/** To be called in every transaction that alters a subject. Another that revises it waits for this one. */
export async function revise(tx: Database, ...subjects: Subject[]): Promise<void> {
  if (subjects.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "Revision" (subject, stamp)
    SELECT subject, gen_random_uuid() FROM unnest(${[...new Set(subjects)].sort()}::text[]) AS subject
    ON CONFLICT (subject) DO UPDATE SET stamp = EXCLUDED.stamp`;
}

/** Wraps `load`, so that it is asked only for the OLTs whose subject has been revised since the last time. */
export function keptUntilRevised<Value>(options: {
  subjectOf: (oltId: number) => Subject;
  load: (tx: Database, oltIds: number[]) => Promise<Map<number, Value>>;
  rowsIn: (value: Value) => number;
}): (tx: Database, oltIds: number[]) => Promise<Map<number, Value>> {
  const { subjectOf, load, rowsIn } = options;
  const kept = new LRUCache<number, { stamp: string; value: Value }>({
    maxSize: ROWS_KEPT,
    sizeCalculation: ({ value }) => 1 + rowsIn(value),
  });

  return async (tx, oltIds) => {
    const before = await readStamps(tx, oltIds.map(subjectOf));
    const values = new Map<number, Value>();
    for (const oltId of oltIds) {
      const entry = kept.get(oltId);
      if (entry && entry.stamp === before.get(subjectOf(oltId))) values.set(oltId, entry.value);
    }
    const lacking = oltIds.filter((oltId) => !values.has(oltId));
    if (lacking.length === 0) return values;

    const loaded = await load(tx, lacking);
    const after = await readStamps(tx, lacking.map(subjectOf));
    for (const [oltId, value] of loaded) {
      values.set(oltId, value);
      const stamp = after.get(subjectOf(oltId));
      if (stamp !== undefined && stamp === before.get(subjectOf(oltId))) kept.set(oltId, { stamp, value });
    }
    return values;
  };
}

/** Leaves out what this transaction has revised itself, since it may go on altering that. */
async function readStamps(tx: Database, subjects: Subject[]): Promise<Map<string, string>> {
  const rows = await tx.$queryRaw<{ subject: string; stamp: string }[]>`
    SELECT subject, COALESCE(r.stamp::text, 'never revised in ' || current_database()) AS stamp
    FROM unnest(${[...new Set(subjects)]}::text[]) AS subject LEFT JOIN "Revision" r USING (subject)
    WHERE (r.xmin = pg_current_xact_id_if_assigned()::xid) IS NOT TRUE`;
  return new Map(rows.map(({ subject, stamp }) => [subject, stamp]));
}
