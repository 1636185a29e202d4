import { z } from "zod";
import { Prisma } from "@/lib/db/generated/client";
import { decodeCursor } from "@/lib/db/list";

/** `port` is by OLT, then ONU, then port. A minus reverses; customers without the value come last either way. */
export const CUSTOMER_SORTS = ["port", "-port", "name", "-name", "account", "-account"] as const;
export type CustomerSort = (typeof CUSTOMER_SORTS)[number];

export interface SortedRow {
  id: number;
  oltId: number;
  onu: number;
  port: number;
  name: string | null;
  account: string | null;
}

/** A stretch of the list that one index scan can serve. */
export interface Stretch {
  where: Prisma.Sql;
  orderBy: Prisma.Sql;
}

const whole = z.int().min(0);
const portCursor = z.tuple([whole, whole, whole]);
const textCursor = z.tuple([
  z
    .string()
    .refine((text) => !text.includes("\0"))
    .nullable(),
  whole,
]);

/** Holds the values and not just the id, so that it still serves once its customer is gone. */
export function positionOf(row: SortedRow, sort: CustomerSort): unknown[] {
  const field = fieldOf(sort);
  return field === "port" ? [row.oltId, row.onu, row.port] : [row[field], row.id];
}

/** What follows the cursor, in order. A page deep in the list then costs the same as the first. */
export function stretchesAfter(cursor: string | undefined, sort: CustomerSort): Stretch[] {
  const field = fieldOf(sort);
  const way = Prisma.raw(sort.startsWith("-") ? "DESC" : "ASC");
  const beyond = Prisma.raw(sort.startsWith("-") ? "<" : ">");

  if (field === "port") {
    const orderBy = Prisma.sql`c."oltId" ${way}, c.onu ${way}, c.port ${way}`;
    const position = decodeCursor(cursor, portCursor);
    if (!position) return [{ where: Prisma.sql`TRUE`, orderBy }];
    const [oltId, onu, port] = position;
    return [
      {
        where: Prisma.sql`(c."oltId", c.onu, c.port) ${beyond} (${oltId}::bigint, ${onu}::bigint, ${port}::bigint)`,
        orderBy,
      },
    ];
  }

  const column = Prisma.raw(`c.${field}`);
  const orderBy = Prisma.sql`${column} ${way}, c.id ${way}`;
  const blanks = { where: Prisma.sql`${column} IS NULL`, orderBy: Prisma.sql`c.id ${way}` };
  const position = decodeCursor(cursor, textCursor);
  if (!position) return [{ where: Prisma.sql`${column} IS NOT NULL`, orderBy }, blanks];
  const [text, id] = position;
  if (text === null)
    return [{ ...blanks, where: Prisma.sql`${blanks.where} AND c.id ${beyond} ${id}::bigint` }];
  return [{ where: Prisma.sql`(${column}, c.id) ${beyond} (${text}, ${id}::bigint)`, orderBy }, blanks];
}

function fieldOf(sort: CustomerSort): "port" | "name" | "account" {
  if (sort.endsWith("name")) return "name";
  return sort.endsWith("account") ? "account" : "port";
}
