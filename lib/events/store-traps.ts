import { db, type Database } from "@/lib/db/client";
import { addOltJobs } from "@/lib/db/jobs";
import { notify } from "@/lib/db/notifications";
import { sqlArray } from "@/lib/db/sql-array";
import { requestSync } from "@/lib/inventory/request-sync";
import type { Folded } from "./backlog";
import { diagnose } from "./diagnose";
import { DENIAL, type Cause } from "./kinds";
import { loadFacts } from "./load-facts";
import { countTraps, STORED } from "./trap-totals";

/** An entry of the batch, and the event that it went into. */
interface Stored {
  entry: Folded;
  eventId: number;
  isNew: boolean;
}

/** Stores a batch in one transaction, each denial with the cause that the cache suggests. */
export async function storeTraps(batch: Folded[]): Promise<void> {
  const denials = batch.filter(({ trap }) => trap.type === DENIAL);
  const facts = await loadFacts(
    db(),
    denials.map(({ trap: { oltId, onu = 0, port = 0 }, lastAt }) => ({ oltId, onu, port, at: lastAt })),
  );
  const causes = new Map(facts.map((known, position) => [denials[position], diagnose(known)]));
  const restarts = batch.filter(({ trap }) => trap.type === "cold-start" || trap.type === "warm-start");

  await db().$transaction(async (tx) => {
    for (const oltId of oltsOf(restarts)) await requestSync(tx, oltId);
    const stored = await foldIntoEvents(tx, batch, (entry) => causes.get(entry));
    await tally(
      tx,
      stored.filter(({ entry }) => causes.has(entry)),
    );
    await addOltJobs(tx, { task: "read-denied", oltIds: oltsOf(denials), once: true });
    await countTraps(tx, [{ outcome: STORED, count: batch.reduce((sum, { count }) => sum + count, 0) }]);
    const isUrgent = stored.some(({ entry, isNew }) => isNew && causes.get(entry) === "missing-entitlement");
    await notify(tx, isUrgent ? "alarms" : "events");
  });
}

/**
 * Leaves out the traps of OLTs that have been removed. Events are matched with entries here and not in
 * the statement, where Postgres cannot tell how many there are and may compare each with each.
 */
async function foldIntoEvents(
  tx: Database,
  batch: Folded[],
  causeOf: (entry: Folded) => Cause | undefined,
): Promise<Stored[]> {
  const rows = batch.map((entry) => ({
    ...entry.trap,
    count: entry.count,
    firstAt: new Date(entry.firstAt),
    lastAt: new Date(entry.lastAt),
    cause: causeOf(entry),
  }));
  // Every writer of many entries takes them in the order of their keys, so that none deadlock.
  const [{ events }] = await tx.$queryRaw<[{ events: Record<string, [id: number, count: number]> | null }]>`
    WITH stored AS (
      INSERT INTO "Event" AS e ("oltId", type, key, count, "firstAt", "lastAt", onu, port, cause, "readOwed", subject, varbinds)
      SELECT "oltId", type, key, count, "firstAt", "lastAt", onu, port, cause, cause IS NOT NULL, subject, varbinds
      FROM json_populate_recordset(NULL::"Event", ${JSON.stringify(rows)}::json)
      WHERE "oltId" = ANY(ARRAY(SELECT id FROM "Olt" WHERE id = ANY(${oltsOf(batch)}::int[]))) ORDER BY key
      ON CONFLICT (key) WHERE open = true DO UPDATE SET
        count = e.count + EXCLUDED.count, "readOwed" = EXCLUDED."readOwed",
        "firstAt" = LEAST(e."firstAt", EXCLUDED."firstAt"), "lastAt" = GREATEST(e."lastAt", EXCLUDED."lastAt"),
        cause = CASE WHEN e.cause = 'missing-entitlement' THEN e.cause ELSE EXCLUDED.cause END
      RETURNING id, key, count)
    SELECT json_object_agg(key, ARRAY[id, count]) AS events FROM stored`;
  return batch.flatMap((entry) => {
    const event = events?.[entry.trap.key];
    return event ? [{ entry, eventId: event[0], isNew: event[1] === entry.count }] : [];
  });
}

async function tally(tx: Database, denials: Stored[]): Promise<void> {
  if (denials.length === 0) return;
  const ids = denials.map(({ eventId }) => eventId);
  const minutes = denials.map(({ entry }) => Math.floor(entry.lastAt / 60_000));
  const counts = denials.map(({ entry }) => entry.count);
  await tx.$executeRaw`
    INSERT INTO "DenialTally" AS t ("eventId", minute, count)
    SELECT id, to_timestamp(minute * 60), count
    FROM unnest(${sqlArray(ids, "bigint")}, ${sqlArray(minutes, "bigint")}, ${sqlArray(counts, "int")}) given (id, minute, count)
    ON CONFLICT ("eventId", minute) DO UPDATE SET count = t.count + EXCLUDED.count`;
}

function oltsOf(entries: Folded[]): number[] {
  return [...new Set(entries.map(({ trap }) => trap.oltId))].sort((a, b) => a - b);
}
