import { updateRows, upsertRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import { Prisma, type Olt } from "@/lib/db/generated/client";
import { timingOf } from "@/lib/entitlements/load-schedules";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import type { CustomerIndex } from "@/lib/mib/row-index";

// A customer's orders are part of their intent. The ledger follows that for as long as an event is
// open, adds what the OLT confirmed, and is then the archive.

interface IntentEdit extends CustomerIndex {
  customerId: number | null;
  before: CustomerIntent | null;
  after: CustomerIntent | null;
}

export async function enterOrders(tx: Database, olt: Olt, edits: IntentEdit[]): Promise<void> {
  const gained = (
    edit: IntentEdit,
    from: "before" | "after",
    to: "before" | "after",
  ): (IntentEdit & { eventId: number })[] =>
    (edit[to]?.eventIds ?? [])
      .filter((id) => !edit[from]?.eventIds.includes(id))
      .map((eventId) => ({ ...edit, eventId }));
  const placed = edits.flatMap((edit) => gained(edit, "before", "after"));
  const dropped = edits.flatMap((edit) => gained(edit, "after", "before"));
  if (placed.length + dropped.length === 0) return;

  const now = new Date();
  const ids = [...new Set([...placed, ...dropped].map(({ eventId }) => eventId))];
  const events = await tx.ppvEvent.findMany({ where: { id: { in: ids }, closesAt: { gt: now } } });
  const isOpen = ({ eventId }: { eventId: number }): boolean => events.some(({ id }) => id === eventId);
  const isOnSale = ({ eventId }: { eventId: number }): boolean =>
    events.some(({ id, cancelledAt }) => id === eventId && !cancelledAt);
  const oltId = olt.id;

  // Matching the place too keeps a move from cancelling the order that it has just carried elsewhere.
  await updateRows(tx, "PpvOrder", {
    key: ["eventId", "customerId", "oltId", "onu", "port"],
    rows: dropped.filter(isOpen).map(({ eventId, customerId, onu, port }) => ({
      eventId,
      customerId,
      oltId,
      onu,
      port,
      state: "cancelled",
      cancelledAt: now,
    })),
  });
  const orders = placed.filter(isOnSale).map(({ eventId, customerId, onu, port, after }) => ({
    ...{
      eventId,
      customerId,
      oltId,
      oltName: olt.name,
      onu,
      port,
      name: after?.name ?? null,
      account: after?.account ?? null,
    },
    ...{ state: "pending", problem: null, armedAt: null, cancelledAt: null, closedAt: null },
  }));
  await upsertRows(tx, "PpvOrder", { key: ["eventId", "customerId"], rows: orders });
  const { marginMs } = timingOf(olt);
  const runs = [...new Set(orders.map(({ eventId }) => eventId))].map((eventId) => ({
    eventId,
    oltId,
    marginMs,
  }));
  await tx.ppvRun.createMany({ data: runs, skipDuplicates: true });
}

/** Nobody will confirm these any more. The orders of events that are over stay as they ended. */
export async function cancelOrdersOn(tx: Database, oltId: number): Promise<void> {
  const now = new Date();
  await tx.ppvOrder.updateMany({
    where: { oltId, cancelledAt: null, event: { closesAt: { gt: now } } },
    data: { state: "cancelled", cancelledAt: now, problem: "The OLT was removed from Lineup." },
  });
}

/** After an event has moved, each OLT has to confirm its orders and its edges anew. */
export async function reopenOrders(
  tx: Database,
  eventId: number,
  { isRunning }: { isRunning: boolean },
): Promise<void> {
  // An event that has closed can still be extended. Whoever was removed in between would stay pending.
  await tx.$executeRaw`
    UPDATE "PpvOrder" SET state = 'pending', problem = NULL, "armedAt" = NULL, "closedAt" = NULL,
      "openedAt" = CASE WHEN ${isRunning}::boolean THEN "openedAt" END
    WHERE "eventId" = ${eventId} AND "cancelledAt" IS NULL AND "customerId" IN (SELECT id FROM "Customer")`;
  await tx.ppvRun.updateMany({
    where: { eventId },
    data: { closeCheckedAt: null, ...(!isRunning && { openCheckedAt: null }) },
  });
}

/** A query for the ids of an OLT's customers with an order that is still to be shown and is not ready. */
export function failedOrdersOn(oltId: number): Prisma.Sql {
  return Prisma.sql`
    SELECT "customerId" FROM "PpvOrder" o JOIN "PpvEvent" e ON e.id = o."eventId"
    WHERE o."oltId" = ${oltId} AND o.state = 'failed' AND e."closesAt" > ${new Date()}`;
}
