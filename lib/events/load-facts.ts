import { loadScope, namedChannels } from "@/lib/changes/scope";
import type { Database } from "@/lib/db/client";
import { loadPackages } from "@/lib/entitlements/load-lineups";
import { BitSet } from "@/lib/mib/bit-set";
import { LIKELY_WITHIN_MS, type DenialFacts } from "./diagnose";

export interface Denial {
  oltId: number;
  onu: number;
  port: number;
  at: number;
}

interface Row {
  isKnown: boolean;
  wantedLocked: boolean;
  observedLocked: boolean;
  hasPendingChange: boolean;
  hasDrift: boolean;
  grants: string | null;
  packageIds: number[] | null;
  /** What the OLT confirmed lately, newest first. */
  writes: { at: number; scope: unknown; cancelsOrder: boolean }[] | null;
  /** `keys` are the customer's, if they were read while the event was on. */
  orders: { opensAt: number; closesAt: number; key: number | null; keys: string | null }[] | null;
}

/** What Lineup knows of each denied customer, in the order asked, from one query. */
export async function loadFacts(tx: Database, denials: Denial[]): Promise<DenialFacts[]> {
  if (denials.length === 0) return [];
  const since = new Date(Date.now() - LIKELY_WITHIN_MS.revoked);
  const rows = await tx.$queryRaw<Row[]>`
    SELECT c.id IS NOT NULL AS "isKnown", encode(c.grants, 'hex') AS grants, c."packageIds",
      COALESCE(c."adminState" <> 'unlocked', false) AS "wantedLocked",
      COALESCE(o."adminState" <> 'unlocked', false) AS "observedLocked",
      COALESCE(t.pending, false) AS "hasPendingChange", t.writes,
      EXISTS (SELECT FROM "CustomerDrift" f WHERE (f."oltId", f.onu, f.port) = (d.olt, d.onu, d.port)
        AND f.kind IN ('missing', 'missingRow')) AS "hasDrift",
      CASE WHEN cardinality(c."eventIds") > 0 THEN (
        SELECT json_agg(json_build_object(
          'opensAt', extract(epoch FROM e."opensAt") * 1000, 'closesAt', extract(epoch FROM e."closesAt") * 1000,
          'key', NULLIF(p.key, 0),
          'keys', CASE WHEN o."readAt" BETWEEN e."opensAt" AND e."closesAt" THEN encode(o.keys, 'hex') END))
        FROM "PpvEvent" e LEFT JOIN "Placement" p ON p."oltId" = d.olt AND p."channelId" = e."channelId"
        WHERE e.id = ANY(c."eventIds") AND e."cancelledAt" IS NULL AND e."closesAt" > ${since}) END AS orders
    FROM unnest(${denials.map(({ oltId }) => oltId)}::int[], ${denials.map(({ onu }) => onu)}::bigint[],
      ${denials.map(({ port }) => port)}::bigint[]) WITH ORDINALITY AS d(olt, onu, port, position)
    LEFT JOIN "Customer" c ON (c."oltId", c.onu, c.port) = (d.olt, d.onu, d.port)
    LEFT JOIN "ObservedCustomer" o ON (o."oltId", o.onu, o.port) = (d.olt, d.onu, d.port)
    LEFT JOIN LATERAL (
      SELECT bool_or(status = 'pending') AS pending,
        json_agg(json_build_object('at', extract(epoch FROM "endedAt") * 1000, 'scope', scope,
          'cancelsOrder', NOT COALESCE(scope->'eventIds' <@ to_jsonb(c."eventIds"), true)) ORDER BY id DESC)
          FILTER (WHERE status = 'confirmed' AND "endedAt" > ${since} AND scope->'row' IS NULL) AS writes
      FROM (SELECT * FROM "ChangeTarget" WHERE "customerId" = c.id ORDER BY id DESC LIMIT 10) latest) t ON true
    ORDER BY d.position`;
  const packages = rows.some(({ writes }) => writes) ? await loadPackages(tx) : null;

  /** A write took something away if it named a channel that the customer does not hold now. */
  function revokedAt({ writes, grants, packageIds }: Row): number | null {
    if (!writes) return null;
    const held = BitSet.unionOf([
      BitSet.fromHex(grants ?? ""),
      ...(packageIds ?? []).flatMap((id) => packages?.get(id)?.channelIds ?? []),
    ]);
    const revoke = writes.find((write) => {
      const scope = loadScope(write.scope);
      return scope.eventIds.length > 0 ? write.cancelsOrder : !namedChannels(scope).minus(held).isEmpty;
    });
    return revoke?.at ?? null;
  }

  return rows.map((row, position) => {
    const at = denials[position]?.at ?? Date.now();
    const orders = row.orders ?? [];
    // A bit under a running timed entry is never drift, so it is looked at here.
    const lacksOrder = orders.some(
      ({ opensAt, closesAt, key, keys }) =>
        opensAt <= at && at < closesAt && key !== null && keys !== null && !BitSet.fromHex(keys).has(key),
    );
    return {
      at,
      orders,
      isKnown: row.isKnown,
      isLocked: { wanted: row.wantedLocked, observed: row.observedLocked },
      hasPendingChange: row.hasPendingChange,
      lacksPaidKey: row.hasDrift || lacksOrder,
      revokedAt: revokedAt(row),
    };
  });
}
