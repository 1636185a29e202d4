import type { CustomerIndex } from "@/lib/mib/row-index";
import { Prisma } from "./generated/client";

/** Some of an OLT's customer rows, or all of them when `indexes` is absent. */
export interface CustomerRows {
  oltId: number;
  indexes?: CustomerIndex[];
}

/** The WHERE condition for any table that is keyed by OLT, ONU and port. */
export function atIndexes({ oltId, indexes }: CustomerRows): Prisma.Sql {
  if (!indexes) return Prisma.sql`"oltId" = ${oltId}`;
  const onus = indexes.map(({ onu }) => onu);
  const ports = indexes.map(({ port }) => port);
  return Prisma.sql`"oltId" = ${oltId} AND (onu, port) IN (SELECT * FROM unnest(${onus}::bigint[], ${ports}::bigint[]))`;
}
