import { deleteRows, upsertRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import { customerColumns } from "@/lib/entitlements/load-customers";
import type { ChannelStep, CustomerStep } from "../plan/plan";

type CustomerEdit = Pick<CustomerStep, "customerId" | "onu" | "port" | "after">;

export async function storeCustomerIntent(tx: Database, oltId: number, edits: CustomerEdit[]): Promise<void> {
  await deleteRows(tx, "Customer", {
    key: ["oltId", "onu", "port"],
    rows: edits.flatMap(({ onu, port, after }) => (after ? [] : [{ oltId, onu, port }])),
  });
  await upsertRows(tx, "Customer", {
    key: ["id"],
    rows: edits.flatMap((edit) =>
      edit.after ? [{ id: edit.customerId, ...customerColumns(oltId, edit, edit.after) }] : [],
    ),
  });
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
