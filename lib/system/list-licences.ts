import { db } from "@/lib/db/client";
import { naturalOrder } from "@/lib/db/text-search";
import { licenceName } from "@/lib/mib/asam/feature-names";

export interface FleetLicence {
  number: number;
  name: string;
  total: number;
  /** Those that use the feature, the heaviest user first. */
  olts: { olt: string; count: number }[];
}

/** Every feature that some ISAM counts, summed over the fleet as it was last read. */
export async function listLicences(): Promise<FleetLicence[]> {
  const rows = await db().$queryRaw<Omit<FleetLicence, "name">[]>`
    SELECT key::int AS number, sum(count)::float8 AS total,
      COALESCE(jsonb_agg(jsonb_build_object('olt', name, 'count', count)) FILTER (WHERE count <> 0), '[]') AS olts
    FROM "IsamState" JOIN "Olt" ON id = "oltId", jsonb_each(data->'licences'),
      COALESCE((value->>'licenseCounter')::bigint, 0) AS count
    GROUP BY key ORDER BY number`;
  return rows.map(({ number, total, olts }) => ({
    number,
    name: licenceName(number),
    total,
    olts: olts.sort((a, b) => b.count - a.count || naturalOrder.compare(a.olt, b.olt)),
  }));
}

export async function hasIsams(): Promise<boolean> {
  return (await db().isamState.findFirst({ select: { oltId: true } })) !== null;
}
