import type { Database } from "@/lib/db/client";
import { adoptRow } from "@/lib/entitlements/adoption";
import { loadObservedCustomers } from "@/lib/entitlements/observed";
import { loadTimedKeys } from "@/lib/entitlements/refresh-drift";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import type { CustomerIndex } from "@/lib/mib/row-index";
import type { OltFacts } from "./plan";

/** The rows that the OLT has and Lineup does not, as they would be adopted. By instance. */
export async function loadUnknownRows(
  tx: Database,
  { olt, lineup }: OltFacts,
): Promise<Map<string, CustomerIntent>> {
  const indexes = await tx.$queryRaw<CustomerIndex[]>`
    SELECT onu::float8, port::float8 FROM "CustomerDrift" WHERE "oltId" = ${olt.id} AND kind = 'unknownRow'`;
  if (indexes.length === 0) return new Map();
  const rows = { oltId: olt.id, indexes };
  const timed = await loadTimedKeys(tx, olt, rows);
  const observed = await loadObservedCustomers(tx, rows);
  return new Map(
    [...observed].map(([instance, row]) => [instance, adoptRow(row, timed.get(instance), lineup)]),
  );
}
