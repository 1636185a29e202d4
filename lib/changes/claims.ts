import type { Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { sqlArray } from "@/lib/db/sql-array";

// Before a SET goes out, one Claim row names all the targets that it is for. Marking each target
// would cost as much again as storing its verdict. The transaction with the verdicts deletes the claim.

/** Over `"ChangeTarget" t`: whether a SET may have been sent for it. */
export const IS_SENT = Prisma.sql`(t.sent OR t.id IN (SELECT unnest("targetIds") FROM "Claim"))`;

/** Keeps new claims out until the transaction ends: their foreign key waits for this lock. */
export async function barClaims(tx: Database, changeId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "ChangePart" WHERE "changeId" = ${changeId}::uuid ORDER BY id FOR UPDATE`;
}

export async function addClaim(
  tx: Database,
  claim: { partId: number; targetIds: string[]; settlesAt: Date },
): Promise<string> {
  const [{ id }] = await tx.$queryRaw<[{ id: string }]>`
    INSERT INTO "Claim" (id, "partId", "targetIds", "settlesAt")
    VALUES (gen_random_uuid(), ${claim.partId}, ${sqlArray(claim.targetIds, "bigint")}, ${claim.settlesAt})
    RETURNING id::text`;
  return id;
}

export async function dropClaims(tx: Database, ids: string[]): Promise<void> {
  if (ids.length > 0) await tx.$executeRaw`DELETE FROM "Claim" WHERE id = ANY(${ids}::uuid[])`;
}

/** The claims of a writer that died or lost its OLT. Their targets wait out the settling time and are read again. */
export async function settleLeftClaims(tx: Database, oltId: number): Promise<void> {
  await tx.$executeRaw`
    WITH left_over AS (
      DELETE FROM "Claim" c USING "ChangePart" p WHERE p.id = c."partId" AND p."oltId" = ${oltId}
      RETURNING c."targetIds", c."settlesAt")
    UPDATE "ChangeTarget" t SET sent = TRUE, "recheckAt" = GREATEST(t."recheckAt", claimed."settlesAt")
    FROM (SELECT unnest("targetIds") AS id, max("settlesAt") AS "settlesAt" FROM left_over GROUP BY 1) claimed
    WHERE t.id = claimed.id AND t.status = 'pending'`;
}

/** Those that are no longer pending, as after a cancellation. */
export async function endedAmong(tx: Database, targetIds: string[]): Promise<Set<string>> {
  const rows = await tx.$queryRaw<{ id: string }[]>`
    SELECT id::text FROM "ChangeTarget" WHERE id = ANY(${sqlArray(targetIds, "bigint")}) AND status <> 'pending'`;
  return new Set(rows.map(({ id }) => id));
}
