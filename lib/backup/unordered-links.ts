import type { Database } from "@/lib/db/client";

/** By timed entry, the links on a held OLT that no order explains: most likely, orders taken since the backup. */
export function unorderedLinks(tx: Database, oltId: number): Promise<{ entryId: number; links: number }[]> {
  return tx.$queryRaw`
    SELECT "entryId", count(*)::int AS links
    FROM "ObservedTimedLink" l JOIN "ObservedTimedEntry" entry USING ("oltId", "entryId")
    JOIN "ObservedChannel" channel USING ("oltId", address) JOIN "Olt" olt ON olt.id = l."oltId"
    WHERE l."oltId" = ${oltId} AND NOT EXISTS (
      SELECT FROM "PpvOrder" o JOIN "PpvEvent" e ON e.id = o."eventId"
      JOIN "Placement" p ON (p."oltId", p."channelId") = (o."oltId", e."channelId")
      WHERE (o."oltId", o.onu, o.port, p.key) = (l."oltId", l.onu, l.port, channel.key)
        AND e."opensAt" < entry.stop AND e."closesAt" > entry.start
        AND COALESCE(o."cancelledAt", 'infinity') > olt."restoredAt")
    GROUP BY "entryId"`;
}
