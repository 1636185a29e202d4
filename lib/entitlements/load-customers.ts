import { atIndexes, type CustomerRows } from "@/lib/db/at-indexes";
import type { BulkRow } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { selectRows } from "@/lib/db/select-rows";
import { BitSet } from "@/lib/mib/bit-set";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import type { CustomerIntent } from "./wanted";

export interface WantedCustomer extends CustomerIndex {
  id: number;
  intent: CustomerIntent;
  portChange: string | null;
}

type StoredCustomer = Omit<WantedCustomer, "intent"> &
  Omit<CustomerIntent, "grants" | "keptKeys"> & { grants: string; keptKeys: string };

/** The customers that `where` (over the alias `c`) finds. `lock` keeps them until the transaction ends. */
export async function queryCustomers(
  tx: Database,
  { where, lock = false }: { where: Prisma.Sql; lock?: boolean },
): Promise<WantedCustomer[]> {
  const rows = await selectRows<StoredCustomer>(
    tx,
    Prisma.sql`
      SELECT id, onu, port, "portChange", name, account, encode(grants, 'hex') AS grants, "packageIds", "eventIds",
        encode("keptKeys", 'hex') AS "keptKeys", "maxKbps", "maxStreams", "adminState"
      FROM "Customer" c WHERE ${where} ORDER BY id ${lock ? Prisma.sql`FOR UPDATE` : Prisma.empty}`,
  );
  // Spelled out, because rest and spread take as long here as the query does.
  return rows.map((row) => ({
    id: row.id,
    onu: row.onu,
    port: row.port,
    portChange: row.portChange,
    intent: {
      name: row.name,
      account: row.account,
      grants: BitSet.fromHex(row.grants),
      packageIds: row.packageIds,
      eventIds: row.eventIds,
      keptKeys: BitSet.fromHex(row.keptKeys),
      maxKbps: row.maxKbps,
      maxStreams: row.maxStreams,
      adminState: row.adminState,
    },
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
  return { oltId, onu, port, ...intent };
}
