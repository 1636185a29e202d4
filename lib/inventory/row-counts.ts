import type { Database } from "@/lib/db/client";
import { keptUntilRevised } from "@/lib/db/revisions";

// Counting a million rows takes most of a second, so an OLT's are counted again only when they may differ.

export type ObservedCounts = Record<"channels" | "customers" | "interfaces", number>;

export const countObserved = keptUntilRevised({
  subjectOf: (oltId) => `cache-of:${oltId}`,
  rowsIn: () => 1,
  async load(tx, oltIds) {
    const rows = await tx.$queryRaw<(ObservedCounts & { id: number })[]>`
      SELECT id,
        (SELECT count(*)::int FROM "ObservedChannel" WHERE "oltId" = olt.id) AS channels,
        (SELECT count(*)::int FROM "ObservedCustomer" WHERE "oltId" = olt.id) AS customers,
        (SELECT count(*)::int FROM "Interface" WHERE "oltId" = olt.id) AS interfaces
      FROM unnest(${oltIds}::int[]) AS olt (id)`;
    return new Map(rows.map(({ id, ...counts }): [number, ObservedCounts] => [id, counts]));
  },
});

export const countSold = keptUntilRevised({
  subjectOf: (oltId) => `customers-of:${oltId}`,
  rowsIn: () => 1,
  async load(tx, oltIds) {
    const rows = await tx.$queryRaw<{ id: number; count: number }[]>`
      SELECT id, (SELECT count(*)::int FROM "Customer" WHERE "oltId" = olt.id) FROM unnest(${oltIds}::int[]) AS olt (id)`;
    return new Map(rows.map(({ id, count }) => [id, count]));
  },
});

export async function countAllSold(tx: Database): Promise<number> {
  const olts = await tx.olt.findMany({ select: { id: true } });
  const counts = await countSold(
    tx,
    olts.map(({ id }) => id),
  );
  return [...counts.values()].reduce((a, b) => a + b, 0);
}
