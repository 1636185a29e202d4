import { atIndexes, type CustomerRows } from "@/lib/db/at-indexes";
import { bytea, type BulkRow } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import { soldOf, type CustomerIntent } from "./wanted";

export interface WantedCustomer extends CustomerIndex {
  id: number;
  intent: CustomerIntent;
  portChange: string | null;
}

type StoredCustomer = Omit<WantedCustomer, "intent"> &
  Omit<CustomerIntent, "grants" | "keptKeys"> & { grants: Uint8Array; keptKeys: Uint8Array };

/** The customers that `where` (over the alias `c`) finds. `lock` keeps them until the transaction ends. */
export async function queryCustomers(
  tx: Database,
  { where, lock = false }: { where: Prisma.Sql; lock?: boolean },
): Promise<WantedCustomer[]> {
  const rows = await tx.$queryRaw<StoredCustomer[]>`
    SELECT id, onu::float8, port::float8, "portChange", name, account, grants, "packageIds", "eventIds", "keptKeys",
      "maxKbps", "maxStreams", "adminState"::text
    FROM "Customer" c WHERE ${where} ORDER BY id ${lock ? Prisma.sql`FOR UPDATE` : Prisma.empty}`;
  return rows.map(({ id, onu, port, portChange, ...stored }) => ({
    id,
    onu,
    port,
    portChange,
    intent: { ...stored, ...soldOf(stored) },
  }));
}

/** By instance (`onu.port`). */
export async function loadWantedCustomers(
  tx: Database,
  rows: CustomerRows,
): Promise<Map<string, WantedCustomer>> {
  return byInstance(await queryCustomers(tx, { where: atIndexes(rows) }));
}

export function byInstance<Row extends CustomerIndex>(rows: Row[]): Map<string, Row> {
  return new Map(rows.map((row) => [customerInstance(row), row]));
}

export function customerColumns(
  oltId: number,
  { onu, port }: CustomerIndex,
  intent: CustomerIntent,
): BulkRow<"Customer"> {
  return { oltId, onu, port, ...intent, grants: bytea(intent.grants), keptKeys: bytea(intent.keptKeys) };
}
