import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { storeObservedCustomers } from "@/lib/entitlements/observed";
import { refreshCustomerDrift } from "@/lib/entitlements/refresh-drift";
import { noticeRestart } from "@/lib/inventory/sync/notice-restart";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { readCustomers } from "@/lib/olt/read-rows";
import { diagnose } from "./diagnose";
import type { Cause } from "./kinds";
import { loadFacts, type Denial } from "./load-facts";
import { readTrapSwitch } from "./trap-switch";

/** One customer is read at most this often, and one OLT is asked for at most so many in that time. */
const READ_EVERY = "5 seconds";
const CUSTOMERS_PER_PERIOD = 200;

interface Owed extends Denial {
  id: string;
  cause: Cause;
  /** The row may no longer show why they were denied: a change has reached it since, or is needed to mend it. */
  isOvertaken: boolean;
}

export async function oltsOwingReads(): Promise<{ id: number }[]> {
  return db().$queryRaw`
    SELECT id FROM "Olt" o WHERE NOT paused AND "adoptedAt" IS NOT NULL AND "retryAt" IS NULL AND EXISTS (
      SELECT FROM "Event" WHERE "oltId" = o.id AND "readOwed"
        AND COALESCE("readAt", '-infinity') <= now() - ${READ_EVERY}::interval)`;
}

/** Reads denied customers afresh, and brings the cache, their drift and the cause up to date. */
export async function readDenied(visit: OltVisit): Promise<void> {
  const oltId = visit.olt.id;
  const owed = await db().$queryRaw<Owed[]>`
    SELECT id::text, "oltId", onu::float8, port::float8, cause, extract(epoch FROM "lastAt")::float8 * 1000 AS at,
      (cause = 'missing-entitlement' AND "readAt" IS NOT NULL) OR EXISTS (
        SELECT FROM "Customer" c JOIN "ChangeTarget" t ON t."customerId" = c.id
        WHERE (c."oltId", c.onu, c.port) = (e."oltId", e.onu, e.port)
          AND (t."endedAt" >= e."lastAt" OR t.status = 'pending')) AS "isOvertaken"
    FROM "Event" e
    WHERE "oltId" = ${oltId} AND "readOwed" AND COALESCE("readAt", '-infinity') <= now() - ${READ_EVERY}::interval
    ORDER BY "readAt" NULLS FIRST, "lastAt" DESC
    LIMIT GREATEST(0, ${CUSTOMERS_PER_PERIOD} - (
      SELECT count(*) FROM "Event" WHERE "oltId" = ${oltId} AND "readAt" > now() - ${READ_EVERY}::interval))`;
  // After a restart the sync that this asks for comes first, and the reads stay owed.
  if (owed.length === 0 || (await noticeRestart(visit))) return;

  const began = new Date();
  const indexes = [...new Map(owed.map(({ onu, port }) => [`${onu}.${port}`, { onu, port }])).values()];
  const rows = await readCustomers(visit.link, indexes);
  await db().$transaction(async (tx) => {
    if (!(await visit.reload(tx))) return;
    const found = rows.flatMap((row) => row ?? []);
    await storeObservedCustomers(tx, {
      oltId,
      found,
      gone: indexes.filter((_, position) => !rows[position]),
    });
    await refreshCustomerDrift(tx, { olt: visit.olt, indexes });

    const fresh = (await loadFacts(tx, owed)).map(diagnose);
    const causes = owed.map(({ cause, isOvertaken }, position) =>
      isOvertaken && fresh[position] !== "missing-entitlement" ? cause : (fresh[position] ?? cause),
    );
    const ids = owed.map(({ id }) => id);
    await tx.$executeRaw`SELECT FROM "Event" WHERE id = ANY(${ids}::bigint[]) ORDER BY key FOR NO KEY UPDATE`;
    await tx.$executeRaw`
      UPDATE "Event" e SET cause = given.cause, "readAt" = now(), "readOwed" = e."lastAt" > ${began}
      FROM unnest(${ids}::bigint[], ${causes}::text[]) AS given(id, cause) WHERE e.id = given.id`;
    const moved = owed.flatMap(({ cause }, position) =>
      cause === causes[position] ? [] : [cause, causes[position]],
    );
    if (moved.length > 0) await notify(tx, moved.includes("missing-entitlement") ? "alarms" : "events");
  });
  await readTrapSwitch(visit);
}
