import { deleteRows, upsertRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import { byInstance } from "@/lib/entitlements/load-customers";
import {
  loadObservedChannels,
  loadObservedCustomers,
  loadTimedEntries,
  loadTimedLinks,
  storeObservedChannels,
  storeObservedCustomers,
} from "@/lib/entitlements/observed";
import { timedLinkInstance } from "@/lib/mib/row-index";
import type { CustomerRow } from "@/lib/olt/rows";
import type { OltVisit } from "../visit-olt";
import { differences, haveSameCells } from "./differences";
import type { Tables } from "./walk-olt";

/** Makes the cache what the walk found, and returns its customers by instance. */
export async function storeTables(
  tx: Database,
  visit: OltVisit,
  tables: Tables,
): Promise<Map<string, CustomerRow>> {
  const oltId = visit.olt.id;

  const cachedChannels = indexBy(await loadObservedChannels(tx, oltId), ({ address }) => address);
  const channels = indexBy(tables.channels, ({ address }) => address);
  preferCache({ walked: channels, cached: cachedChannels, reread: visit.reread.channels });
  await storeObservedChannels(tx, { oltId, ...differences(cachedChannels, channels, haveSameCells) });

  const cachedCustomers = await loadObservedCustomers(tx, { oltId });
  const customers = byInstance(tables.customers);
  preferCache({ walked: customers, cached: cachedCustomers, reread: visit.reread.customers });
  await storeObservedCustomers(tx, { oltId, ...differences(cachedCustomers, customers, isSameCustomer) });

  await storeTimedRows(tx, oltId, tables);
  return customers;
}

/** The walk may have passed a row before it was written, created or destroyed. */
function preferCache<Row>(rows: {
  walked: Map<string, Row>;
  cached: Map<string, Row>;
  reread: Set<string>;
}): void {
  for (const id of rows.reread) {
    const row = rows.cached.get(id);
    if (row) rows.walked.set(id, row);
    else rows.walked.delete(id);
  }
}

async function storeTimedRows(tx: Database, oltId: number, tables: Tables): Promise<void> {
  const onOlt = (row: object): object => ({ ...row, oltId });

  const byId = ({ entryId }: { entryId: number }): number => entryId;
  const entries = differences(
    indexBy(await loadTimedEntries(tx, oltId), byId),
    indexBy(tables.entries, byId),
  );
  const entryKey = ["oltId", "entryId"] as const;
  await upsertRows(tx, "ObservedTimedEntry", { key: entryKey, rows: entries.found.map(onOlt) });
  await deleteRows(tx, "ObservedTimedEntry", { key: entryKey, rows: entries.gone.map(onOlt) });

  const cachedLinks = indexBy(await loadTimedLinks(tx, { oltId }), timedLinkInstance);
  const links = differences(cachedLinks, indexBy(tables.links, timedLinkInstance), haveSameCells);
  const linkKey = ["oltId", "onu", "port", "entryId"] as const;
  await upsertRows(tx, "ObservedTimedLink", { key: linkKey, rows: links.found.map(onOlt) });
  await deleteRows(tx, "ObservedTimedLink", { key: linkKey, rows: links.gone.map(onOlt) });
}

function indexBy<Id, Row>(rows: Row[], idOf: (row: Row) => Id): Map<Id, Row> {
  return new Map(rows.map((row) => [idOf(row), row]));
}

function isSameCustomer(a: CustomerRow, b: CustomerRow): boolean {
  return (
    a.keys.equals(b.keys) &&
    a.maxKbps === b.maxKbps &&
    a.maxStreams === b.maxStreams &&
    a.adminState === b.adminState &&
    a.rowState === b.rowState
  );
}
