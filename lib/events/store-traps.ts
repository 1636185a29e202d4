import { db } from "@/lib/db/client";
import { addOltJobs } from "@/lib/db/jobs";
import { notify } from "@/lib/db/notifications";
import { requestSync } from "@/lib/inventory/request-sync";
import type { Folded } from "./backlog";
import { diagnose } from "./diagnose";
import { DENIAL } from "./kinds";
import { loadFacts } from "./load-facts";
import { countTraps, STORED } from "./trap-totals";

/** Stores a batch in one transaction, each denial with the cause that the cache suggests. */
export async function storeTraps(batch: Folded[]): Promise<void> {
  const denials = batch.filter(({ trap }) => trap.type === DENIAL);
  const facts = await loadFacts(
    db(),
    denials.map(({ trap: { oltId, onu = 0, port = 0 }, lastAt }) => ({ oltId, onu, port, at: lastAt })),
  );
  const causes = new Map(facts.map((known, position) => [denials[position], diagnose(known)]));
  const rows = batch.map((entry) => ({
    ...entry.trap,
    count: entry.count,
    firstAt: new Date(entry.firstAt),
    lastAt: new Date(entry.lastAt),
    cause: causes.get(entry),
  }));
  const restarts = batch.filter(({ trap }) => trap.type === "cold-start" || trap.type === "warm-start");

  await db().$transaction(async (tx) => {
    for (const oltId of oltsOf(restarts)) await requestSync(tx, oltId);
    // Every writer of many entries takes them in the order of their keys, so that none deadlock.
    const [urgent] = await tx.$queryRaw<unknown[]>`
      WITH given AS (
        SELECT * FROM json_populate_recordset(NULL::"Event", ${JSON.stringify(rows)}::json)
        WHERE "oltId" IN (SELECT id FROM "Olt")),
      stored AS (
        INSERT INTO "Event" AS e ("oltId", type, key, count, "firstAt", "lastAt", onu, port, cause, "readOwed", subject, varbinds)
        SELECT "oltId", type, key, count, "firstAt", "lastAt", onu, port, cause, cause IS NOT NULL, subject, varbinds
        FROM given ORDER BY key
        ON CONFLICT (key) WHERE open = true DO UPDATE SET
          count = e.count + EXCLUDED.count, "readOwed" = EXCLUDED."readOwed",
          "firstAt" = LEAST(e."firstAt", EXCLUDED."firstAt"), "lastAt" = GREATEST(e."lastAt", EXCLUDED."lastAt"),
          cause = CASE WHEN e.cause = 'missing-entitlement' THEN e.cause ELSE EXCLUDED.cause END
        RETURNING id, key, count),
      tallied AS (
        INSERT INTO "DenialTally" AS t ("eventId", minute, count)
        SELECT stored.id, date_trunc('minute', "lastAt"), given.count FROM stored JOIN given USING (key)
        WHERE cause IS NOT NULL
        ON CONFLICT ("eventId", minute) DO UPDATE SET count = t.count + EXCLUDED.count)
      SELECT 1 AS found FROM stored JOIN given USING (key, count) WHERE cause = 'missing-entitlement' LIMIT 1`;
    await addOltJobs(tx, { task: "read-denied", oltIds: oltsOf(denials), once: true });
    await countTraps(tx, [{ outcome: STORED, count: batch.reduce((sum, { count }) => sum + count, 0) }]);
    await notify(tx, urgent ? "alarms" : "events");
  });
}

function oltsOf(entries: Folded[]): number[] {
  return [...new Set(entries.map(({ trap }) => trap.oltId))].sort((a, b) => a - b);
}
