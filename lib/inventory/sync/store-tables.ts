import type { Database } from "@/lib/db/client";
import { byInstance } from "@/lib/entitlements/load-customers";
import {
  loadObservedChannels,
  loadObservedCustomers,
  loadTimedEntries,
  loadTimedLinks,
  storeObservedChannels,
  storeObservedCustomers,
  storeTimedEntries,
  storeTimedLinks,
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

  await storeTimedRows(tx, visit, tables);
  return customers;
}

/** The walk may have passed a row before it was written, created or destroyed. */
function preferCache<Id, Row>(rows: { walked: Map<Id, Row>; cached: Map<Id, Row>; reread: Set<Id> }): void {
  for (const id of rows.reread) {
    const row = rows.cached.get(id);
    if (row) rows.walked.set(id, row);
    else rows.walked.delete(id);
  }
}

async function storeTimedRows(tx: Database, { olt, reread }: OltVisit, tables: Tables): Promise<void> {
  const oltId = olt.id;
  const byId = ({ entryId }: { entryId: number }): number => entryId;
  const entries = {
    cached: indexBy(await loadTimedEntries(tx, oltId), byId),
    walked: indexBy(tables.entries, byId),
  };
  preferCache({ ...entries, reread: reread.entries });
  await storeTimedEntries(tx, { oltId, ...differences(entries.cached, entries.walked) });

  const links = {
    cached: indexBy(await loadTimedLinks(tx, { oltId }), timedLinkInstance),
    walked: indexBy(tables.links, timedLinkInstance),
  };
  preferCache({ ...links, reread: reread.links });
  await storeTimedLinks(tx, { oltId, ...differences(links.cached, links.walked, haveSameCells) });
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
