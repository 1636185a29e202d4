import { db } from "@/lib/db/client";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";

/** Whom `convert-to-package` would reach: they hold directly all of its premium channels that their OLT carries. */
export async function countConvertible({ id }: { id: number }): Promise<number> {
  const carried = await db().$queryRaw<{ oltId: number; channelIds: number[] }[]>`
    SELECT p."oltId", array_agg(p."channelId") AS "channelIds"
    FROM "Package" k JOIN "Placement" p ON p."channelId" = ANY(k."channelIds")
    WHERE k.id = ${id} AND p.key <> ${FREE_KEY} GROUP BY p."oltId"`;
  const masks = carried.map(({ channelIds }) => BitSet.of(channelIds).toHex());
  // Postgres has no AND for bytea, but has one for bit strings of equal length.
  const [row] = await db().$queryRaw<{ count: number }[]>`
    WITH masks AS MATERIALIZED (
      SELECT "oltId", length(hex) / 2 AS octets, ('x' || hex)::varbit AS bits
      FROM unnest(${carried.map(({ oltId }) => oltId)}::int[], ${masks}::text[]) AS given("oltId", hex))
    SELECT count(*)::int AS count FROM "Customer" c JOIN masks m USING ("oltId")
    WHERE CASE WHEN length(c.grants) < m.octets THEN FALSE
      ELSE ('x' || encode(substring(c.grants FOR m.octets), 'hex'))::varbit & m.bits = m.bits END`;
  return row?.count ?? 0;
}
