import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { DEFAULT_LIMIT, pageOf, type List, type Paging } from "@/lib/db/list";
import { selectRows } from "@/lib/db/select-rows";
import { countAllSold } from "@/lib/inventory/row-counts";
import { loadCustomerFacts } from "./customer-facts";
import {
  positionOf,
  stretchesAfter,
  type CustomerSort,
  type SortedRow,
  type Stretch,
} from "./customer-order";
import { viewCustomer, type CustomerView } from "./customer-view";
import { customerWhere, type CustomerFilter } from "./filter";

export interface CustomerQuery extends Paging {
  filter?: CustomerFilter;
  sort?: CustomerSort;
}

export async function listCustomers({
  filter = {},
  sort = "port",
  limit = DEFAULT_LIMIT,
  cursor,
}: CustomerQuery): Promise<List<CustomerView>> {
  const stretches = stretchesAfter(cursor, sort);
  const where = await customerWhere(db(), filter);
  const [found, total] = filter.q
    ? await searchRows({ where, stretches, limit: limit + 1 })
    : await Promise.all([scanRows({ where, stretches, limit: limit + 1 }), countMatches(filter, where)]);

  const { rows, next } = pageOf(found, limit, (row) => positionOf(row, sort));
  const now = new Date();
  return {
    items: (await loadCustomerFacts(db(), rows)).map((facts) => viewCustomer(facts, now)),
    total,
    next,
  };
}

interface Search {
  where: Prisma.Sql;
  stretches: Stretch[];
  limit: number;
}

const COLUMNS = Prisma.sql`id, "oltId", onu, port, name, account`;

/** Follows an index in order, and stops when the page is full. */
function scanRows({ where, ...page }: Search): Promise<SortedRow[]> {
  return selectRows(db(), pageFrom(Prisma.sql`(SELECT ${COLUMNS} FROM "Customer" c WHERE ${where})`, page));
}

/**
 * Finds all matches once, for both the page and the total. Left to itself, Postgres would walk the
 * names in order, and pass most of the fleet on its way to a common "Zoe".
 */
async function searchRows({ where, ...page }: Search): Promise<[SortedRow[], number]> {
  const [{ rows, total }] = await db().$queryRaw<[{ rows: SortedRow[] | null; total: number }]>`
    WITH matches AS MATERIALIZED (SELECT ${COLUMNS} FROM "Customer" c WHERE ${where})
    SELECT (SELECT json_agg(page) FROM (${pageFrom(Prisma.sql`matches`, page)}) page) AS rows,
      (SELECT count(*)::int FROM matches) AS total`;
  return [rows ?? [], total];
}

/** A later stretch is read only if the earlier ones leave room. */
function pageFrom(source: Prisma.Sql, { stretches, limit }: Omit<Search, "where">): Prisma.Sql {
  const parts = stretches.map(
    ({ where, orderBy }) =>
      Prisma.sql`(SELECT * FROM ${source} c WHERE ${where} ORDER BY ${orderBy} LIMIT ${limit})`,
  );
  return Prisma.sql`SELECT * FROM (${Prisma.join(parts, " UNION ALL ")}) stretches LIMIT ${limit}`;
}

async function countMatches(filter: CustomerFilter, where: Prisma.Sql): Promise<number> {
  if (Object.values<unknown>(filter).every((value) => value === undefined)) return countAllSold(db());
  const [{ total }] = await db().$queryRaw<
    [{ total: number }]
  >`SELECT count(*)::int AS total FROM "Customer" c WHERE ${where}`;
  return total;
}
