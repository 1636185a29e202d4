import { BitSet } from "@/lib/mib/bit-set";
import type { BitmapNumber } from "@/lib/mib/bitmap";
import {
  customerInstance,
  timedLinkInstance,
  type CustomerIndex,
  type TimedLinkIndex,
} from "@/lib/mib/row-index";
import {
  channelTable,
  customerTable,
  decodeChannel,
  decodeCustomer,
  decodeKeys,
  decodeTimedEntry,
  decodeTimedLink,
  timedEntryTable,
  timedLinkTable,
} from "./decode-rows";
import type { OltLink } from "./link";
import type { ChannelRow, CustomerRow, TimedEntryRow, TimedLinkRow } from "./rows";
import { BITMAP_COLUMN, getRows } from "./tables";

// Each of these answers in the order asked, with null for a row that the OLT does not have.

export async function readChannels(link: OltLink, addresses: string[]): Promise<(ChannelRow | null)[]> {
  const rows = await getRows(link.session, channelTable(link.dialect), addresses);
  return decodeEach(addresses, rows, (address, row) => decodeChannel(link, address, row));
}

export async function readCustomers(
  link: OltLink,
  indexes: CustomerIndex[],
): Promise<(CustomerRow | null)[]> {
  const rows = await getRows(link.session, customerTable(link.dialect), indexes.map(customerInstance));
  return decodeEach(indexes, rows, (index, row) => decodeCustomer(link, index, row));
}

/** The keys that each customer holds in the given bitmaps, and no others. */
export async function readCustomerKeys(
  link: OltLink,
  indexes: CustomerIndex[],
  bitmaps: BitmapNumber[],
): Promise<(BitSet | null)[]> {
  const names: string[] = bitmaps.map((bitmap) => BITMAP_COLUMN[bitmap]);
  const { columns } = customerTable(link.dialect);
  const instances = indexes.map(customerInstance);
  const asked = { what: "entitlements", columns: columns.filter(({ name }) => names.includes(name)) };
  const rows = await getRows(link.session, asked, instances);

  // A sparse table leaves out an empty bitmap, so only the other columns can say that a row is gone.
  const doubtful = instances.filter((_, i) => !rows[i]);
  const others = { what: "customers", columns: columns.filter(({ name }) => !names.includes(name)) };
  const witnesses = await getRows(link.session, others, doubtful);
  const existing = new Set(doubtful.filter((_, i) => witnesses[i]));

  return instances.map((instance, i) => {
    const row = rows[i];
    if (row) return decodeKeys(link, row);
    return existing.has(instance) ? BitSet.empty : null;
  });
}

export async function readTimedEntries(link: OltLink, entryIds: number[]): Promise<(TimedEntryRow | null)[]> {
  const rows = await getRows(link.session, timedEntryTable(link.dialect), entryIds.map(String));
  return decodeEach(entryIds, rows, decodeTimedEntry);
}

export async function readTimedLinks(
  link: OltLink,
  indexes: TimedLinkIndex[],
): Promise<(TimedLinkRow | null)[]> {
  const rows = await getRows(link.session, timedLinkTable(link.dialect), indexes.map(timedLinkInstance));
  return decodeEach(indexes, rows, decodeTimedLink);
}

function decodeEach<Index, Raw, Row>(
  indexes: Index[],
  rows: (Raw | null)[],
  decode: (index: Index, row: Raw) => Row,
): (Row | null)[] {
  return indexes.map((index, i) => {
    const row = rows[i];
    return row ? decode(index, row) : null;
  });
}
