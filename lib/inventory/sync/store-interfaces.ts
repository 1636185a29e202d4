import { deleteRows, updateRows, upsertRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { revise } from "@/lib/db/revisions";
import { selectRows } from "@/lib/db/select-rows";
import type { CustomerIndex } from "@/lib/mib/row-index";
import type { InterfaceRow } from "@/lib/olt/rows";
import { differences, haveSameCells } from "./differences";

export async function storeInterfaces(
  tx: Database,
  { oltId, interfaces, restarted }: { oltId: number; interfaces: InterfaceRow[]; restarted: boolean },
): Promise<void> {
  const cached = byIndex(
    await selectRows<InterfaceRow>(
      tx,
      Prisma.sql`SELECT "ifIndex", name, description, alias, type, "lineRate", state FROM "Interface" WHERE "oltId" = ${oltId}`,
    ),
  );
  const { found, gone } = differences(cached, byIndex(interfaces), haveSameCells);
  const key = ["oltId", "ifIndex"] as const;
  await upsertRows(tx, "Interface", { key, rows: found.map((row) => ({ oltId, ...row })) });
  await deleteRows(tx, "Interface", { key, rows: gone.map(({ ifIndex }) => ({ oltId, ifIndex })) });
  if (found.length + gone.length > 0) await revise(tx, `cache-of:${oltId}`);
  if (restarted) await holdCustomersBehind(tx, oltId, renumbered(cached, found));
}

function byIndex(rows: InterfaceRow[]): Map<number, InterfaceRow> {
  return new Map(rows.map((row) => [row.ifIndex, row]));
}

/** The indexes that now stand for another interface, each with a sentence that says so. */
function renumbered(cached: Map<number, InterfaceRow>, found: InterfaceRow[]): Map<number, string> {
  const changes = new Map<number, string>();
  for (const row of found) {
    const was = cached.get(row.ifIndex);
    const differs = (cell: "type" | "description" | "name"): boolean =>
      was !== undefined && was[cell] !== null && row[cell] !== null && was[cell] !== row[cell];
    const cell = (["name", "description", "type"] as const).find(differs);
    if (!cell) continue;
    changes.set(
      row.ifIndex,
      `The ${cell} of interface ${row.ifIndex} went from "${was?.[cell] ?? ""}" to "${row[cell] ?? ""}" when the OLT restarted.`,
    );
  }
  return changes;
}

/** A write to such a customer's index might entitle somebody else. */
async function holdCustomersBehind(tx: Database, oltId: number, changes: Map<number, string>): Promise<void> {
  if (changes.size === 0) return;
  const indexes = [...changes.keys()];
  const customers = await tx.$queryRaw<(CustomerIndex & { id: number })[]>`
    SELECT id, onu::float8, port::float8 FROM "Customer"
    WHERE "oltId" = ${oltId} AND "portChange" IS NULL
      AND (port = ANY(${indexes}::bigint[]) OR onu = ANY(${indexes}::bigint[]))
    ORDER BY id FOR UPDATE`;
  await updateRows(tx, "Customer", {
    key: ["id"],
    rows: customers.map(({ id, onu, port }) => ({ id, portChange: changes.get(port) ?? changes.get(onu) })),
  });
}
