import type { Database } from "./client";
import type { Prisma } from "./generated/client";

/**
 * For thousands of rows. They come as one JSON text, which is several times cheaper than having
 * Prisma convert each cell. So a bigint is a number, and a time or a bytea is a string.
 */
export async function selectRows<Row>(tx: Database, query: Prisma.Sql): Promise<Row[]> {
  const [result] = await tx.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(found)::text AS json FROM (${query}) found`;
  return JSON.parse(result?.json ?? "[]") as Row[];
}
