import type { Database } from "@/lib/db/client";

export const STORED = "stored";

/** Events and discards are pruned, so the counters that may only rise are kept apart. Call it last in a transaction. */
export async function countTraps(tx: Database, counts: { outcome: string; count: number }[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "TrapTotal" AS total (outcome, count)
    SELECT outcome, sum(count) FROM json_to_recordset(${JSON.stringify(counts)}::json) AS given (outcome text, count bigint)
    GROUP BY outcome ORDER BY outcome
    ON CONFLICT (outcome) DO UPDATE SET count = total.count + EXCLUDED.count`;
}
