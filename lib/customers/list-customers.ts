import { db, type Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { DEFAULT_LIMIT, pageOf, type List, type Paging } from "@/lib/db/list";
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
  // OFFSET 0 makes Postgres find the matches before it sorts them. Left to itself, it would walk
  // the names in order, and pass most of the fleet on its way to a common "Zoe".
  const fence = filter.q ? Prisma.sql`OFFSET 0` : Prisma.empty;
  const matches = Prisma.sql`(SELECT id, "oltId", onu, port, name, account FROM "Customer" c WHERE ${where} ${fence})`;
  const [found, [counted]] = await Promise.all([
    findRows(db(), { matches, stretches, limit: limit + 1 }),
    db().$queryRaw<{ total: number }[]>`SELECT count(*)::int AS total FROM "Customer" c WHERE ${where}`,
  ]);

  const { rows, next } = pageOf(found, limit, (row) => positionOf(row, sort));
  const now = new Date();
  return {
    items: (await loadCustomerFacts(db(), rows)).map((facts) => viewCustomer(facts, now)),
    total: counted?.total ?? 0,
    next,
  };
}

async function findRows(
  tx: Database,
  { matches, stretches, limit }: { matches: Prisma.Sql; stretches: Stretch[]; limit: number },
): Promise<SortedRow[]> {
  const rows: SortedRow[] = [];
  for (const stretch of stretches) {
    if (rows.length === limit) break;
    const found = await tx.$queryRaw<SortedRow[]>`
      SELECT id, "oltId", onu::float8, port::float8, name, account FROM ${matches} c
      WHERE ${stretch.where} ORDER BY ${stretch.orderBy} LIMIT ${limit - rows.length}`;
    rows.push(...found);
  }
  return rows;
}
