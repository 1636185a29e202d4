import { db, type Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";
import { ALARM_TYPES } from "./kinds";
import { loadFacts, type Denial } from "./load-facts";

const LOCK = 72707371;

/** Every condition that holds now, as (type, oltId, subject, detail). */
const CONDITIONS = Prisma.sql`
  SELECT 'olt-unreachable' AS type, id AS "oltId", NULL AS subject, "unreachableReason" AS detail
  FROM "Olt" WHERE "unreachableSince" IS NOT NULL AND NOT paused
  UNION ALL
  SELECT 'configuration-lost', id, NULL, 'It no longer holds what was sold.'
  FROM "Olt" WHERE "configurationLostAt" IS NOT NULL
  UNION ALL
  SELECT 'change-failed', p."oltId", c.id::text, c.summary
  FROM "Change" c JOIN "ChangePart" p ON p."changeId" = c.id
  WHERE c.status IN ('failed', 'partial') AND p.failed > 0
    AND (c."endedAt" > now() - interval '1 day'
      OR c.id::text IN (SELECT subject FROM "Event" WHERE open AND type = 'change-failed'))
    AND EXISTS (
      SELECT FROM "ChangeTarget" t WHERE t."partId" = p.id AND t.status = 'failed' AND (
        EXISTS (SELECT FROM "CustomerDrift" d
          WHERE (d."oltId", d.onu, d.port) = (p."oltId", t.onu, t.port) AND d.since <= c."endedAt" + interval '1 minute')
        OR EXISTS (SELECT FROM "ChannelDrift" d
          WHERE (d."oltId", d.address) = (p."oltId", t.address) AND d.since <= c."endedAt" + interval '1 minute')))
  UNION ALL
  SELECT 'change-failed', NULL, id::text, summary || ': ' || error
  FROM "Change" WHERE status = 'failed' AND error IS NOT NULL AND "endedAt" > now() - interval '1 day'
  UNION ALL
  SELECT 'ppv-not-armed', o."oltId", e.id::text,
    e.title || ': ' || count(*) || CASE count(*) WHEN 1 THEN ' order is' ELSE ' orders are' END || ' not ready.'
  FROM "PpvEvent" e JOIN "PpvOrder" o ON o."eventId" = e.id JOIN "Olt" ON "Olt".id = o."oltId"
  WHERE e."cancelledAt" IS NULL AND e."closesAt" > now() AND (o.state = 'failed' OR (o.state = 'pending'
    AND e."opensAt" < now() + interval '1 hour'
    AND ("unreachableSince" IS NOT NULL OR paused OR o."orderedAt" < now() - interval '1 minute')))
  GROUP BY e.id, o."oltId"`;

/** Raises and clears Lineup's own alarms from the state of the tables. Any number of workers may call it. */
export async function refreshAlarms(): Promise<void> {
  await db().$transaction(async (tx) => {
    const [turn] = await tx.$queryRaw<
      { isOurs: boolean }[]
    >`SELECT pg_try_advisory_xact_lock(${LOCK}) AS "isOurs"`;
    if (!turn?.isOurs) return;
    const moved = await tx.$queryRaw<unknown[]>`
      WITH holding AS (SELECT *, concat_ws(' ', type, "oltId", subject) AS key FROM (${CONDITIONS}) conditions),
      standing AS (SELECT id, key, detail FROM "Event" WHERE open AND type = ANY(${[...ALARM_TYPES]}::text[])),
      cleared AS (
        UPDATE "Event" SET open = false, "clearedAt" = now(), "lastAt" = now()
        WHERE id IN (SELECT id FROM standing WHERE key NOT IN (SELECT key FROM holding)) RETURNING 1 AS moved),
      raised AS (
        INSERT INTO "Event" (type, "oltId", subject, detail, key)
        SELECT type, "oltId", subject, detail, key FROM holding h
        WHERE NOT EXISTS (SELECT FROM standing s WHERE s.key = h.key AND s.detail IS NOT DISTINCT FROM h.detail)
        ON CONFLICT (key) WHERE open = true DO UPDATE SET detail = EXCLUDED.detail RETURNING 1 AS moved)
      TABLE cleared UNION TABLE raised`;
    if (moved.length + (await clearRepaired(tx)) > 0) await notify(tx, "alarms");
  });
}

/** A paying customer's entry ends once the OLT holds what they paid for. A later denial starts a new one. */
async function clearRepaired(tx: Database): Promise<number> {
  const candidates = await tx.$queryRaw<(Denial & { id: string })[]>`
    SELECT id::text, "oltId", onu::float8, port::float8, extract(epoch FROM now())::float8 * 1000 AS at
    FROM "Event" e WHERE cause = 'missing-entitlement' AND "clearedAt" IS NULL AND NOT EXISTS (
      SELECT FROM "CustomerDrift" d
      WHERE (d."oltId", d.onu, d.port) = (e."oltId", e.onu, e.port) AND kind IN ('missing', 'missingRow'))
    LIMIT 5000`;
  const facts = await loadFacts(tx, candidates);
  const ids = candidates.filter((_, position) => !facts[position]?.lacksPaidKey).map(({ id }) => id);
  if (ids.length === 0) return 0;
  return tx.$executeRaw`
    UPDATE "Event" SET open = false, "readOwed" = false, "clearedAt" = now()
    WHERE id IN (SELECT id FROM "Event" WHERE id = ANY(${ids}::bigint[]) FOR NO KEY UPDATE SKIP LOCKED)`;
}
