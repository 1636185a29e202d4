import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import { Prisma } from "./generated/client";
import { sqlArray } from "./sql-array";

/** Some of an OLT's customer rows, or all of them when `indexes` is absent. */
export interface CustomerRows {
  oltId: number;
  indexes?: CustomerIndex[];
}

/** The WHERE condition for any table that is keyed by OLT, ONU and port. */
export function atIndexes({ oltId, indexes }: CustomerRows): Prisma.Sql {
  if (!indexes) return Prisma.sql`"oltId" = ${oltId}`;
  const [onus, ports] = [indexes.map(({ onu }) => onu), indexes.map(({ port }) => port)];
  const bounds = Prisma.sql`"oltId" = ${oltId} AND onu ${within(onus)} AND port ${within(ports)}`;
  if (indexes.length === 1) return bounds;
  // A join here is at the mercy of statistics that may not know this OLT yet, and then takes time by the
  // square. So the bounds narrow the index scan, and Postgres looks each row up in a hash of the list.
  return Prisma.sql`${bounds} AND onu || '.' || port = ANY(${sqlArray(indexes.map(customerInstance), "text")})`;
}

function within(values: number[]): Prisma.Sql {
  const [first = 0] = values;
  const lowest = values.reduce((a, b) => Math.min(a, b), first);
  const highest = values.reduce((a, b) => Math.max(a, b), first);
  return lowest === highest
    ? Prisma.sql`= ${lowest}::bigint`
    : Prisma.sql`BETWEEN ${lowest}::bigint AND ${highest}::bigint`;
}
