import { deleteRows, updateRows, upsertRows, type BulkRow } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { customerColumns } from "@/lib/entitlements/load-customers";
import { enterOrders } from "@/lib/ppv/ledger";
import { differingParts } from "../edit";
import type { ChannelStep, CustomerStep } from "../plan/plan";

export async function storeCustomerIntent(tx: Database, olt: Olt, steps: CustomerStep[]): Promise<void> {
  const oltId = olt.id;
  await enterOrders(tx, olt, steps);
  const columnsOf = (step: CustomerStep): BulkRow<"Customer">[] =>
    step.after ? [{ id: step.customerId, ...customerColumns(oltId, step, step.after) }] : [];
  const inPlace = steps.filter(({ scope }) => !scope.row);
  await updateAlteredColumns(tx, inPlace);
  await upsertRows(tx, "Customer", {
    key: ["id"],
    rows: inPlace.filter(({ before }) => !before).flatMap(columnsOf),
  });

  // Every index is vacated before any is filled, so that two customers can swap ports.
  const rows = steps.filter(({ scope }) => scope.row);
  if (rows.length === 0) return;
  await deleteRows(tx, "Customer", {
    key: ["oltId", "onu", "port"],
    rows: rows.map(({ onu, port }) => ({ oltId, onu, port })),
  });
  await upsertRows(tx, "Customer", {
    key: ["id"],
    rows: rows.flatMap(columnsOf).map((row) => ({ ...row, portChange: null })),
  });
  await releaseHeldTargets(
    tx,
    rows.flatMap(({ customerId }) => customerId ?? []),
  );
}

/** A grant then sends one column, and Postgres can leave the indexes of names and accounts alone. */
async function updateAlteredColumns(tx: Database, steps: CustomerStep[]): Promise<void> {
  const altered = new Set(
    steps.flatMap(({ before, after }) => (before && after ? differingParts(before, after) : [])),
  );
  if (altered.size === 0) return;
  const rows = steps.flatMap(({ customerId, before, after }) => {
    if (!before || !after) return [];
    const row: BulkRow<"Customer"> = { id: customerId };
    for (const column of altered) row[column] = after[column];
    return row;
  });
  await updateRows(tx, "Customer", { key: ["id"], rows });
}

/** Lets go of the writes that waited for these customers' ports to be confirmed. */
export async function releaseHeldTargets(tx: Database, customerIds: number[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE "ChangeTarget" SET "recheckAt" = NULL
    WHERE "customerId" = ANY(${customerIds}::int[]) AND status = 'pending' AND cause = 'port-changed'`;
}

export async function storePlacementIntent(
  tx: Database,
  oltId: number,
  edits: Pick<ChannelStep, "address" | "after">[],
): Promise<void> {
  if (edits.length === 0) return;
  const channels = await tx.channel.findMany({
    where: { address: { in: edits.map(({ address }) => address) } },
  });
  const idAt = new Map(channels.map(({ id, address }) => [address, id]));
  const placed = edits.map(({ address, after }) => ({
    where: { oltId, channelId: idAt.get(address) },
    after,
  }));
  await deleteRows(tx, "Placement", {
    key: ["oltId", "channelId"],
    rows: placed.flatMap(({ where, after }) => (after ? [] : [where])),
  });
  await upsertRows(tx, "Placement", {
    key: ["oltId", "channelId"],
    rows: placed.flatMap(({ where, after }) => (after ? [{ ...where, ...after }] : [])),
  });
}

/** Ids for new customers, taken ahead so that their targets can refer to them. */
export async function nextCustomerIds(tx: Database, count: number): Promise<number[]> {
  if (count === 0) return [];
  const rows = await tx.$queryRaw<{ id: number }[]>`
    SELECT nextval(pg_get_serial_sequence('"Customer"', 'id'))::int AS id FROM generate_series(1, ${count}::int)`;
  return rows.map(({ id }) => id);
}
