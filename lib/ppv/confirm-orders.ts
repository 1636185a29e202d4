import { updateRows, type BulkRow } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import type { PpvOrder } from "@/lib/db/generated/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { standingKeys, type Sold } from "@/lib/entitlements/wanted";
import { TIMER_GRACE_MS, widened } from "@/lib/entitlements/windows";
import type { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";

/** What the writer found in one customer's row, for the keys that it was to make right. */
export interface RowOutcome {
  customerId: number;
  sold: Sold;
  keys: BitSet;
  /** Null when the OLT showed the row to be right. */
  problem: string | null;
}

type Order = Pick<PpvOrder, "eventId" | "customerId" | "state" | "armedAt" | "openedAt" | "closedAt"> & {
  channelId: number;
  opensAt: Date;
  closesAt: Date;
};

/** Enters in the ledger what was confirmed, and when, for each order that a write bore on. */
export async function confirmOrders(
  tx: Database,
  lineup: ChannelLineup,
  outcomes: RowOutcome[],
): Promise<void> {
  const byCustomer = new Map(
    outcomes.filter(({ sold }) => sold.eventIds.length > 0).map((one) => [one.customerId, one]),
  );
  if (byCustomer.size === 0) return;
  const orders = await tx.$queryRaw<Order[]>`
    SELECT "eventId", "customerId", state::text, "armedAt", "openedAt", "closedAt", "channelId", "opensAt", "closesAt"
    FROM "PpvOrder" o JOIN "PpvEvent" e ON e.id = o."eventId"
    WHERE "customerId" = ANY(${[...byCustomer.keys()]}::int[]) AND o."cancelledAt" IS NULL AND "closedAt" IS NULL
    ORDER BY "eventId", "customerId" FOR NO KEY UPDATE OF o SKIP LOCKED`;
  const now = new Date();
  const rows = orders.flatMap((order) => {
    const outcome = byCustomer.get(order.customerId);
    const key = lineup.withId(order.channelId)?.key ?? FREE_KEY;
    // An order made or moved since this slice was taken has a target of its own still to come.
    const event = lineup.schedule.events.get(order.eventId);
    const isStale =
      !outcome?.sold.eventIds.includes(order.eventId) ||
      (event && event.closesAt.getTime() !== order.closesAt.getTime());
    if (!outcome || isStale || !outcome.keys.has(key)) return [];
    return [
      entryFor(order, { ...outcome, isCovered: standingKeys(outcome.sold, lineup).has(key), now, lineup }),
    ];
  });
  await updateRows(tx, "PpvOrder", { key: ["eventId", "customerId"], rows });
}

function entryFor(
  { eventId, customerId, opensAt, closesAt, ...order }: Order,
  {
    problem,
    isCovered,
    now,
    lineup,
  }: { problem: string | null; isCovered: boolean; now: Date; lineup: ChannelLineup },
): BulkRow<"PpvOrder"> {
  const { state, armedAt, openedAt, closedAt } = order;
  const entry = { eventId, customerId, state, problem, armedAt, openedAt, closedAt };
  if (problem !== null) return { ...entry, state: "failed" };
  const { start, stop } = widened({ opensAt, closesAt }, lineup.schedule);
  if (now >= closesAt) return { ...entry, closedAt: now.getTime() >= stop + TIMER_GRACE_MS ? now : null };
  const isOpen = now.getTime() >= start;
  return {
    ...entry,
    state: isCovered ? "covered" : "armed",
    armedAt: armedAt ?? now,
    openedAt: openedAt ?? (isOpen ? now : null),
  };
}
