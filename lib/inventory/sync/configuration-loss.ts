import type { Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";

/** The share of its rows that an emptied OLT must have again to count as restored. */
const RESTORED_SHARE = 0.9;

/** How many rows Lineup wants on an OLT, and how many of those the cache has. */
export interface Presence {
  wanted: number;
  channels: number;
  customers: number;
}

/** No joins on the OLT's rows: Postgres takes a new OLT to have next to none, and would loop over them in a loop. */
export async function countPresence(tx: Database, oltId: number): Promise<Presence> {
  const [presence] = await tx.$queryRaw<[Presence]>`
    SELECT (channels.wanted + customers.wanted)::int AS wanted,
      channels.present::int AS channels, customers.present::int AS customers
    FROM (
      SELECT count(*) AS wanted,
        count(*) FILTER (WHERE address IN (SELECT address FROM "ObservedChannel" WHERE "oltId" = ${oltId})) AS present
      FROM "Placement" p JOIN "Channel" c ON c.id = p."channelId" WHERE p."oltId" = ${oltId}
    ) channels, (
      SELECT count(*) AS wanted,
        (SELECT count(*) FROM (
          SELECT onu, port FROM "Customer" WHERE "oltId" = ${oltId}
          INTERSECT SELECT onu, port FROM "ObservedCustomer" WHERE "oltId" = ${oltId}) shared) AS present
      FROM "Customer" WHERE "oltId" = ${oltId}
    ) customers`;
  return presence;
}

/** A table that held Lineup's rows has none of them left. One row that goes by itself is only drift. */
function isEmptied(before: Presence, after: Presence): boolean {
  const emptied = (["channels", "customers"] as const).filter((table) => after[table] === 0);
  const lost = emptied.reduce((rows, table) => rows + before[table], 0);
  return lost > 1 || (lost === 1 && emptied.length === 2);
}

/**
 * Raises "configuration lost" against what was there `before`, or clears it once the rows are back.
 * It also stands for as long as an ISAM reports a loss itself.
 */
export async function judgeConfiguration(tx: Database, olt: Olt, before?: Presence): Promise<boolean> {
  const wasLost = olt.configurationLostAt !== null;
  const saysSo = olt.dataLostAt !== null;
  if (!wasLost && !saysSo && !before) return false;
  const now = await countPresence(tx, olt.id);
  const isLost =
    saysSo ||
    (wasLost ? now.channels + now.customers < now.wanted * RESTORED_SHARE : isEmptied(before ?? now, now));
  if (isLost !== wasLost) {
    await tx.olt.updateMany({
      where: { id: olt.id },
      data: { configurationLostAt: isLost ? new Date() : null },
    });
    await notify(tx, `olt:${olt.id}`);
  }
  return isLost;
}
