import { db } from "@/lib/db/client";

/** For each OLT that has any, how many customers' writes are held because their port changed. */
export function countHeld({ oltId }: { oltId?: number }): Promise<{ olt: string; count: number }[]> {
  return db().$queryRaw`
    SELECT o.name AS olt, count(*)::int AS count FROM "Customer" c JOIN "Olt" o ON o.id = c."oltId"
    WHERE c."portChange" IS NOT NULL AND (${oltId ?? null}::int IS NULL OR c."oltId" = ${oltId ?? null})
    GROUP BY o.name ORDER BY o.name`;
}
