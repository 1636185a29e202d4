import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import type { RefusalReason } from "@/lib/snmp/receiver/verdict";
import { countTraps } from "./trap-totals";

/** In memory and in the table alike. What does not fit is counted under `OTHER_SOURCES`. */
export const MAX_DISCARD_ROWS = 200;
export const OTHER_SOURCES = "Other sources";

const LOCK = 72707370;

export interface Discard {
  source: string;
  reason: RefusalReason;
  count: number;
}

export class DiscardCounter {
  private readonly rows = new Map<string, Discard>();

  add({ source, reason }: Omit<Discard, "count">, count = 1): void {
    const fits = this.rows.size < MAX_DISCARD_ROWS || this.rows.has(`${reason} ${source}`);
    const name = fits ? source : OTHER_SOURCES;
    const row = this.rows.get(`${reason} ${name}`);
    if (row) row.count += count;
    else this.rows.set(`${reason} ${name}`, { source: name, reason, count });
  }

  /** Keeps the counts if they cannot be stored. */
  async store(): Promise<void> {
    const rows = [...this.rows.values()];
    if (rows.length === 0) return;
    this.rows.clear();
    try {
      await storeDiscards(rows);
    } catch (error) {
      for (const row of rows) this.add(row, row.count);
      throw error;
    }
  }
}

async function storeDiscards(rows: Discard[]): Promise<void> {
  await db().$transaction(async (tx) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCK})`;
    await tx.$executeRaw`
      INSERT INTO "TrapDiscard" AS d (source, reason, count, "lastAt")
      SELECT source, reason, count, now() FROM json_populate_recordset(NULL::"TrapDiscard", ${JSON.stringify(rows)}::json)
      ON CONFLICT (source, reason) DO UPDATE SET count = d.count + EXCLUDED.count, "lastAt" = now()`;
    await tx.$executeRaw`
      WITH gone AS (
        DELETE FROM "TrapDiscard" WHERE (source, reason) IN (
          SELECT source, reason FROM "TrapDiscard" WHERE source <> ${OTHER_SOURCES}
          ORDER BY "lastAt" DESC, count DESC OFFSET ${MAX_DISCARD_ROWS})
        RETURNING *)
      INSERT INTO "TrapDiscard" AS d (source, reason, count, "lastAt")
      SELECT ${OTHER_SOURCES}, reason, sum(count), max("lastAt") FROM gone GROUP BY reason
      ON CONFLICT (source, reason) DO UPDATE
        SET count = d.count + EXCLUDED.count, "lastAt" = GREATEST(d."lastAt", EXCLUDED."lastAt")`;
    await countTraps(
      tx,
      rows.map(({ reason, count }) => ({ outcome: reason, count })),
    );
    await notify(tx, "events");
  });
}
