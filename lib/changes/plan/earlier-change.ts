import type { Database } from "@/lib/db/client";
import { Prisma, type Change, type Olt } from "@/lib/db/generated/client";
import { queryCustomers, type WantedCustomer } from "@/lib/entitlements/load-customers";
import { LineupError } from "@/lib/errors";
import type { CustomerIndex } from "@/lib/mib/row-index";
import type { StoredEdit } from "../edit";
import { loadScope, type Scope } from "../scope";
import { loadOltFacts, type OltFacts, type PlanContext } from "./plan";

// What undo, retry and cancel start from: some of a change's targets, beside their customers today.

export interface EarlierTarget extends StoredEdit, CustomerIndex {
  id: string;
  partId: number;
  customerId: number | null;
  address: string | null;
  scope: Scope;
}

export interface EarlierPart extends OltFacts {
  targets: EarlierTarget[];
  /** By id. */
  customers: Map<number, WantedCustomer>;
}

export async function findChange(tx: Database, id: string): Promise<Change> {
  const change = await tx.change.findUnique({ where: { id } });
  if (!change) throw new LineupError("not-found", "There is no change with this id.");
  return change;
}

/** The targets that `where` (over the alias `t`) finds, under the OLT that each customer is on now. */
export async function* earlierParts(
  { tx, willRecord }: PlanContext,
  { changeId, where }: { changeId: string; where: Prisma.Sql },
): AsyncGenerator<EarlierPart> {
  const ofChange = Prisma.sql`p."changeId" = ${changeId}::uuid AND ${where}`;
  const moved = await loadTargets(tx, Prisma.sql`${ofChange} AND ${OLT_NOW} IS DISTINCT FROM p."oltId"`);
  const olts: Olt[] = await tx.olt.findMany({
    where: { OR: [{ changeParts: { some: { changeId } } }, { id: { in: moved.map(({ oltId }) => oltId) } }] },
    orderBy: { id: "asc" },
  });
  for (const olt of olts) {
    const stayed = await loadTargets(
      tx,
      Prisma.sql`${ofChange} AND p."oltId" = ${olt.id} AND ${OLT_NOW} = ${olt.id}`,
    );
    const targets = [...stayed, ...moved.filter(({ oltId }) => oltId === olt.id)];
    if (targets.length === 0) continue;
    const ids = targets.flatMap(({ customerId }) => customerId ?? []);
    const customers = await queryCustomers(tx, {
      where: Prisma.sql`c.id = ANY(${ids}::int[]) AND c."oltId" = ${olt.id}`,
      lock: willRecord,
    });
    yield {
      ...(await loadOltFacts(tx, olt)),
      targets,
      customers: new Map(customers.map((one) => [one.id, one])),
    };
  }
}

/** A removal is about the row that was left, wherever its customer has gone. */
const OLT_NOW = Prisma.sql`CASE WHEN t.after IS NULL THEN p."oltId" ELSE COALESCE(c."oltId", p."oltId") END`;

async function loadTargets(tx: Database, where: Prisma.Sql): Promise<(EarlierTarget & { oltId: number })[]> {
  const rows = await tx.$queryRaw<(Omit<EarlierTarget, "scope"> & { oltId: number; scope: unknown })[]>`
    SELECT t.id::text, t."partId", t."customerId", t.address, t.scope, t.before, t.after, ${OLT_NOW} AS "oltId",
      COALESCE(t.onu, 0)::float8 AS onu, COALESCE(t.port, 0)::float8 AS port
    FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId" LEFT JOIN "Customer" c ON c.id = t."customerId"
    WHERE ${where} ORDER BY t.id`;
  return rows.map((row) => ({ ...row, scope: loadScope(row.scope) }));
}
