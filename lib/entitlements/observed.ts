import { atIndexes, type CustomerRows } from "@/lib/db/at-indexes";
import { deleteRows, upsertRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { revise } from "@/lib/db/revisions";
import { selectRows } from "@/lib/db/select-rows";
import { BitSet } from "@/lib/mib/bit-set";
import type { CustomerIndex } from "@/lib/mib/row-index";
import type { ChannelRow, CustomerRow, TimedEntryRow, TimedLinkRow } from "@/lib/olt/rows";
import { byInstance } from "./load-customers";

// The cache of what an OLT last reported, in the shapes in which the OLT is read.

/** By instance (`onu.port`). */
export async function loadObservedCustomers(
  tx: Database,
  rows: CustomerRows,
): Promise<Map<string, CustomerRow>> {
  const stored = await selectRows<Omit<CustomerRow, "keys"> & { keys: string }>(
    tx,
    Prisma.sql`
      SELECT onu, port, encode(keys, 'hex') AS keys, "maxKbps", "maxStreams", "adminState", "rowState"
      FROM "ObservedCustomer" WHERE ${atIndexes(rows)}`,
  );
  return byInstance(stored.map((row) => ({ ...row, keys: BitSet.fromHex(row.keys) })));
}

export function loadObservedChannels(tx: Database, oltId: number): Promise<ChannelRow[]> {
  return tx.$queryRaw`
    SELECT address, key, "networkPort"::float8, vpi, vci, "adminState"::text, "rowState"::text
    FROM "ObservedChannel" WHERE "oltId" = ${oltId} ORDER BY address::inet`;
}

export function loadTimedEntries(tx: Database, oltId: number): Promise<TimedEntryRow[]> {
  return tx.$queryRaw`
    SELECT "entryId", address, start, stop, "timeFormat", "rowState"::text
    FROM "ObservedTimedEntry" WHERE "oltId" = ${oltId}`;
}

export function loadTimedLinks(tx: Database, rows: CustomerRows): Promise<TimedLinkRow[]> {
  return tx.$queryRaw`
    SELECT onu::float8, port::float8, "entryId", "rowState"::text
    FROM "ObservedTimedLink" WHERE ${atIndexes(rows)}`;
}

export async function storeObservedCustomers(
  tx: Database,
  { oltId, found, gone }: { oltId: number; found: CustomerRow[]; gone: CustomerIndex[] },
): Promise<void> {
  const readAt = new Date();
  await upsertRows(tx, "ObservedCustomer", {
    key: ["oltId", "onu", "port"],
    rows: found.map((row) => ({ oltId, readAt, ...row })),
  });
  await deleteRows(tx, "ObservedCustomer", {
    key: ["oltId", "onu", "port"],
    rows: gone.map(({ onu, port }) => ({ oltId, onu, port })),
  });
}

export async function storeObservedChannels(
  tx: Database,
  { oltId, found, gone }: { oltId: number; found: ChannelRow[]; gone: { address: string }[] },
): Promise<void> {
  if (found.length + gone.length > 0) await revise(tx, `channels-of:${oltId}`);
  await upsertRows(tx, "ObservedChannel", {
    key: ["oltId", "address"],
    rows: found.map((row) => ({ ...row, oltId })),
  });
  await deleteRows(tx, "ObservedChannel", {
    key: ["oltId", "address"],
    rows: gone.map(({ address }) => ({ oltId, address })),
  });
}

export async function storeTimedEntries(
  tx: Database,
  { oltId, found, gone }: { oltId: number; found: TimedEntryRow[]; gone: { entryId: number }[] },
): Promise<void> {
  const key = ["oltId", "entryId"] as const;
  await upsertRows(tx, "ObservedTimedEntry", { key, rows: found.map((row) => ({ ...row, oltId })) });
  await deleteRows(tx, "ObservedTimedEntry", { key, rows: gone.map(({ entryId }) => ({ oltId, entryId })) });
}

export async function storeTimedLinks(
  tx: Database,
  { oltId, found, gone }: { oltId: number; found: TimedLinkRow[]; gone: TimedLinkRow[] },
): Promise<void> {
  const key = ["oltId", "onu", "port", "entryId"] as const;
  await upsertRows(tx, "ObservedTimedLink", { key, rows: found.map((row) => ({ ...row, oltId })) });
  await deleteRows(tx, "ObservedTimedLink", { key, rows: gone.map((row) => ({ ...row, oltId })) });
}
