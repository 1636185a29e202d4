import type { Database } from "@/lib/db/client";
import type { DriftKind, Olt } from "@/lib/db/generated/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { loadLineups } from "@/lib/entitlements/load-lineups";
import { loadOltChannels, type OltChannel } from "@/lib/entitlements/observed";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import { settingsOf } from "@/lib/inventory/settings";
import { BitSet } from "@/lib/mib/bit-set";
import type { CustomerIndex } from "@/lib/mib/row-index";
import type { CustomerRow, InterfaceRow, TimedEntryRow, TimedLinkRow } from "@/lib/olt/rows";

export interface CustomerKey extends CustomerIndex {
  oltId: number;
}

/** All that is wanted and observed at one index of an OLT. */
export interface CustomerFacts extends CustomerIndex {
  olt: string;
  id: number | null;
  /** Null for a row that the OLT has and Lineup does not know. */
  intent: CustomerIntent | null;
  /** Null when the OLT has no such row. */
  row: CustomerRow | null;
  observedAt: Date | null;
  portChange: string | null;
  interface: Pick<InterfaceRow, "name" | "alias" | "lineRate" | "state"> | null;
  drift: { kind: DriftKind; keys: BitSet }[];
  /** How many changes are still to be written. */
  pending: number;
  links: TimedLinkRow[];
  entries: TimedEntryRow[];
  clockMarginSeconds: number;
  lineup: ChannelLineup;
  oltChannels: readonly OltChannel[];
}

/** In the order asked, with a fixed number of queries however many OLTs the customers are on. */
export async function loadCustomerFacts(tx: Database, keys: CustomerKey[]): Promise<CustomerFacts[]> {
  if (keys.length === 0) return [];
  const oltIds = [...new Set(keys.map(({ oltId }) => oltId))];
  const stored = await queryRows(tx, keys);
  const olts = await tx.olt.findMany({
    where: { id: { in: oltIds } },
    select: { id: true, name: true, cachedAt: true, settings: true },
  });
  const lineupOf = await loadLineups(tx, oltIds);
  const channels = await loadOltChannels(tx, oltIds);
  const linkedIds = [...new Set(stored.flatMap(({ links }) => links.map(({ entryId }) => entryId)))];
  const entries = await tx.$queryRaw<(TimedEntryRow & { oltId: number })[]>`
    SELECT "oltId", "entryId", address, start, stop, "timeFormat", "rowState"::text FROM "ObservedTimedEntry"
    WHERE "oltId" = ANY(${oltIds}::int[]) AND "entryId" = ANY(${linkedIds}::int[]) ORDER BY start`;

  return stored.flatMap((row) => {
    const olt = olts.find(({ id }) => id === row.oltId);
    if (!olt || (!row.wanted && !row.observed)) return [];
    const isLinked = ({ oltId, entryId }: (typeof entries)[number]): boolean =>
      oltId === olt.id && row.links.some((link) => link.entryId === entryId);
    return {
      ...decodeRow(row, olt),
      entries: entries.filter(isLinked),
      lineup: lineupOf(olt.id),
      oltChannels: channels.get(olt.id) ?? [],
    };
  });
}

/** Sets travel through JSON in hex. */
interface StoredRow
  extends CustomerKey, Pick<CustomerFacts, "id" | "portChange" | "interface" | "pending" | "links"> {
  wanted: (Omit<CustomerIntent, "grants" | "keptKeys"> & { grants: string; keptKeys: string }) | null;
  observed: (Omit<CustomerRow, "keys"> & { keys: string }) | null;
  readAt: Date | null;
  drift: { kind: DriftKind; keys: string }[];
}

function queryRows(tx: Database, keys: CustomerKey[]): Promise<StoredRow[]> {
  return tx.$queryRaw`
    SELECT k."oltId", k.onu::float8, k.port::float8, c.id, c."portChange", o."readAt",
      (SELECT to_json(w) FROM (
        SELECT c.name, c.account, c."packageIds", c."eventIds", c."maxKbps", c."maxStreams", c."adminState",
          encode(c.grants, 'hex') AS grants, encode(c."keptKeys", 'hex') AS "keptKeys"
        WHERE c.id IS NOT NULL) w) AS wanted,
      (SELECT to_json(r) FROM (
        SELECT o.onu, o.port, o."maxKbps", o."maxStreams", o."adminState", o."rowState", encode(o.keys, 'hex') AS keys
        WHERE o.port IS NOT NULL) r) AS observed,
      (SELECT json_build_object('name', COALESCE(NULLIF(i.name, ''), i.description), 'alias', i.alias, 'lineRate', i."lineRate", 'state', i.state)
        FROM "Interface" i WHERE (i."oltId", i."ifIndex") = (k."oltId", k.port)) AS interface,
      (SELECT COALESCE(json_agg(json_build_object('kind', d.kind, 'keys', encode(d.keys, 'hex')) ORDER BY d.kind), '[]')
        FROM "CustomerDrift" d WHERE (d."oltId", d.onu, d.port) = (k."oltId", k.onu, k.port)) AS drift,
      (SELECT COALESCE(json_agg(l), '[]')
        FROM "ObservedTimedLink" l WHERE (l."oltId", l.onu, l.port) = (k."oltId", k.onu, k.port)) AS links,
      (SELECT count(*)::int FROM "ChangeTarget" t WHERE t."customerId" = c.id AND t.status = 'pending') AS pending
    FROM unnest(
      ${keys.map(({ oltId }) => oltId)}::int[], ${keys.map(({ onu }) => onu)}::bigint[], ${keys.map(({ port }) => port)}::bigint[]
    ) WITH ORDINALITY AS k("oltId", onu, port, place)
    LEFT JOIN "Customer" c USING ("oltId", onu, port)
    LEFT JOIN "ObservedCustomer" o USING ("oltId", onu, port)
    ORDER BY k.place`;
}

function decodeRow(
  { wanted, observed, readAt, drift, ...rest }: StoredRow,
  olt: Pick<Olt, "name" | "cachedAt" | "settings">,
): Omit<CustomerFacts, "entries" | "lineup" | "oltChannels"> {
  return {
    ...rest,
    olt: olt.name,
    intent: wanted && {
      ...wanted,
      grants: BitSet.fromHex(wanted.grants),
      keptKeys: BitSet.fromHex(wanted.keptKeys),
    },
    row: observed && { ...observed, keys: BitSet.fromHex(observed.keys) },
    // A sync rewrites only the rows that differ.
    observedAt: readAt && (!olt.cachedAt || readAt > olt.cachedAt) ? readAt : olt.cachedAt,
    drift: drift.map(({ kind, keys }) => ({ kind, keys: BitSet.fromHex(keys) })),
    clockMarginSeconds: settingsOf(olt).clockMarginSeconds,
  };
}
