import { atIndexes, type CustomerRows } from "@/lib/db/at-indexes";
import { deleteRows, upsertRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { keptUntilRevised, revise } from "@/lib/db/revisions";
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

export type OltChannel = Pick<ChannelRow, "address" | "key" | "adminState" | "rowState">;

/** By OLT, in the order of their addresses. */
export const loadOltChannels = keptUntilRevised<readonly OltChannel[]>({
  subjectOf: (oltId) => `channels-of:${oltId}`,
  rowsIn: (channels) => channels.length,
  async load(tx, oltIds) {
    const found = await tx.$queryRaw<{ oltId: number; rows: OltChannel[] }[]>`
      SELECT "oltId", json_agg(json_build_object(
        'address', address, 'key', key, 'adminState', "adminState", 'rowState', "rowState") ORDER BY address::inet) AS rows
      FROM "ObservedChannel" WHERE "oltId" = ANY(${oltIds}::int[]) GROUP BY "oltId"`;
    return new Map(oltIds.map((id) => [id, found.find(({ oltId }) => oltId === id)?.rows ?? []]));
  },
});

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
  if (found.length + gone.length > 0) await revise(tx, `cache-of:${oltId}`);
}

export async function storeObservedChannels(
  tx: Database,
  { oltId, found, gone }: { oltId: number; found: ChannelRow[]; gone: { address: string }[] },
): Promise<void> {
  if (found.length + gone.length > 0) await revise(tx, `channels-of:${oltId}`, `cache-of:${oltId}`);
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
