import { isDeepStrictEqual } from "node:util";
import { atIndexes, type CustomerRows } from "@/lib/db/at-indexes";
import { deleteRows, upsertRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { featuresOf } from "@/lib/inventory/connection";
import { settingsOf } from "@/lib/inventory/settings";
import { BitSet } from "@/lib/mib/bit-set";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import type { CustomerRow } from "@/lib/olt/rows";
import type { ChannelLineup } from "./channel-lineup";
import { hidesItsRow, loadUndecided } from "./decided-since-restore";
import { channelDrift, customerDrift, type Drift } from "./drift";
import { loadWantedCustomers } from "./load-customers";
import { loadLineup } from "./load-lineups";
import { loadObservedChannels, loadObservedCustomers, loadTimedEntries, loadTimedLinks } from "./observed";
import { linkedKeys, runsDuring } from "./timed-keys";
import { supportedKeys, type CustomerIntent } from "./wanted";

// Drift is stored so that screens can count and filter it. It is worked out again whenever a row is
// read. A row with a pending target is left alone: it is expected to differ, and is judged when that ends.

export async function refreshCustomerDrift(
  tx: Database,
  options: { olt: Olt; indexes?: CustomerIndex[]; observed?: Map<string, CustomerRow> },
): Promise<void> {
  const { olt, indexes } = options;
  if (indexes?.length === 0) return;
  const rows = { oltId: olt.id, indexes };
  const observed = options.observed ?? (await loadObservedCustomers(tx, rows));
  const wanted = await loadWantedCustomers(tx, rows);
  const lineup = await loadLineup(tx, olt.id);
  const timed = await loadTimedKeys(tx, olt, rows);
  // Read after the intent, so that any change seen there is seen here too.
  const pending = await loadPending(tx, olt, rows);
  const undecided = await loadUndecided(tx, { olt, rows, lineup });
  const judged = supportedKeys(featuresOf(olt)).minus(pending.keys);

  const period = periodOfCache(olt);

  const stale = await loadStoredDrift(tx, rows, pending.instances);
  const fresh: StoredDrift[] = [];
  const unknown = [...observed].filter(([instance]) => !wanted.has(instance));
  for (const [instance, { onu, port }] of [...wanted, ...unknown]) {
    if (pending.instances.has(instance)) continue;
    const found = customerDrift({
      intent: wanted.get(instance)?.intent,
      row: observed.get(instance),
      lineup,
      period,
      judged: judged.minus(timed.get(instance) ?? BitSet.empty),
    });
    for (const drift of undecided(instance, found)) {
      const stored = stale.get(`${instance} ${drift.kind}`);
      stale.delete(`${instance} ${drift.kind}`);
      const isSame = stored?.keys.equals(drift.keys) && isDeepStrictEqual(stored.fields, drift.fields);
      if (!isSame) fresh.push({ onu, port, ...drift });
    }
  }
  const key = ["oltId", "onu", "port", "kind"] as const;
  const toRow = (drift: StoredDrift): object => ({ ...drift, oltId: olt.id });
  await upsertRows(tx, "CustomerDrift", { key, rows: fresh.map(toRow) });
  await deleteRows(tx, "CustomerDrift", { key, rows: [...stale.values()].map(toRow) });
}

/** For a row and an intent that the caller holds. False means no drift; true calls for `refreshCustomerDrift`. */
export function differsFromIntent(
  olt: Olt,
  lineup: ChannelLineup,
): (held: { intent: CustomerIntent | null; row: CustomerRow | null }) => boolean {
  const [judged, period] = [supportedKeys(featuresOf(olt)), periodOfCache(olt)];
  return ({ intent, row }) =>
    customerDrift({ intent: intent ?? undefined, row: row ?? undefined, lineup, judged, period }).length > 0;
}

/** Those of the rows that have drift stored. */
export function loadDrifting(tx: Database, rows: CustomerRows): Promise<CustomerIndex[]> {
  return tx.$queryRaw`SELECT onu::float8, port::float8 FROM "CustomerDrift" WHERE ${atIndexes(rows)}`;
}

function periodOfCache({ cachedAt }: Olt): { from: number; to: number } {
  return { from: cachedAt?.getTime() ?? Date.now(), to: Date.now() };
}

export async function refreshChannelDrift(tx: Database, oltId: number): Promise<void> {
  const observed = new Map((await loadObservedChannels(tx, oltId)).map((row) => [row.address, row]));
  const lineup = await loadLineup(tx, oltId);
  const olt = await tx.olt.findUnique({ where: { id: oltId }, select: { restoredAt: true } });
  const pending = await tx.$queryRaw<{ address: string }[]>`
    SELECT address FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId"
    WHERE p."oltId" = ${oltId} AND p.pending > 0 AND t.status = 'pending' AND address IS NOT NULL
      AND ${hidesItsRow(olt ?? { restoredAt: null })}`;
  const addresses = new Set([...observed.keys(), ...lineup.channels.map(({ address }) => address)]);
  const waiting = pending.map(({ address }) => address);
  for (const address of waiting) addresses.delete(address);
  const rows = [...addresses].flatMap((address) => {
    const drift = channelDrift(lineup.at(address), observed.get(address));
    return drift ? [{ oltId, address, kind: drift.kind, fields: drift.fields }] : [];
  });
  await upsertRows(tx, "ChannelDrift", { key: ["oltId", "address"], rows });
  const kept = [...waiting, ...rows.map(({ address }) => address)];
  await tx.$executeRaw`DELETE FROM "ChannelDrift" WHERE "oltId" = ${oltId} AND address <> ALL(${kept}::text[])`;
}

/** Keys that a timed entry may have moved at any time since the cache was read, by customer instance. */
export async function loadTimedKeys(
  tx: Database,
  olt: Olt,
  rows: CustomerRows,
): Promise<Map<string, BitSet>> {
  const to = new Date();
  const period = { from: olt.cachedAt ?? to, to, marginSeconds: settingsOf(olt).clockMarginSeconds };
  const entries = (await loadTimedEntries(tx, olt.id)).filter((entry) => runsDuring(entry, period));
  if (entries.length === 0) return new Map();
  return linkedKeys({
    entries,
    links: await loadTimedLinks(tx, rows),
    channels: await loadObservedChannels(tx, olt.id),
  });
}

type StoredDrift = CustomerIndex & Drift;

async function loadStoredDrift(
  tx: Database,
  rows: CustomerRows,
  except: Set<string>,
): Promise<Map<string, StoredDrift>> {
  const stored = await tx.$queryRaw<(Omit<StoredDrift, "keys"> & { keys: Uint8Array })[]>`
    SELECT onu::float8, port::float8, kind::text, keys, fields FROM "CustomerDrift" WHERE ${atIndexes(rows)}`;
  return new Map(
    stored
      .filter((row) => !except.has(customerInstance(row)))
      .map((row) => [`${customerInstance(row)} ${row.kind}`, { ...row, keys: BitSet.fromBytes(row.keys) }]),
  );
}

/** The customers with a pending target, and the keys that a pending channel target is moving. */
async function loadPending(
  tx: Database,
  olt: Olt,
  rows: CustomerRows,
): Promise<{ instances: Set<string>; keys: BitSet }> {
  const pending = await tx.$queryRaw<(CustomerIndex & { keys: string | null })[]>`
    SELECT onu::float8, port::float8, CASE WHEN address IS NOT NULL THEN scope->>'keys' END AS keys
    FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId"
    WHERE p."oltId" = ${rows.oltId} AND p.pending > 0 AND t.status = 'pending'
      AND (address IS NOT NULL OR ${atIndexes(rows)}) AND ${hidesItsRow(olt)}`;
  return {
    instances: new Set(pending.map(customerInstance)),
    keys: pending.reduce((all, { keys }) => all.union(BitSet.fromHex(keys ?? "")), BitSet.empty),
  };
}
