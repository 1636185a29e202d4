import { db } from "@/lib/db/client";
import type { OrderState, PpvEvent } from "@/lib/db/generated/client";

export type Phase = "upcoming" | "running" | "over" | "cancelled";

/** `total`, `opened` and `closed` leave out the cancelled. The last two were confirmed by the OLT. */
export type OrderCounts = Record<OrderState | "total" | "opened" | "closed", number>;

/** An event for pages and the API. */
export interface EventView extends Omit<PpvEvent, "channelId" | "address"> {
  /** The channel's address. */
  channel: string;
  phase: Phase;
  orders: OrderCounts;
  /** Whether every order is armed or covered. */
  ready: boolean;
}

export type StoredEvent = PpvEvent & { channel: { name: string } | null };
export const WITH_CHANNEL = { channel: { select: { name: true } } } as const;

/** The orders of one event that are in one state on one OLT. */
export interface Tally {
  eventId: number;
  oltId: number;
  oltName: string;
  state: OrderState;
  count: number;
  opened: number;
  closed: number;
  lastOpenedAt: Date | null;
  lastClosedAt: Date | null;
}

export function tallyOrders(eventIds: number[]): Promise<Tally[]> {
  return db().$queryRaw`
    SELECT "eventId", "oltId", max("oltName") AS "oltName", state::text, count(*)::int,
      count("openedAt")::int AS opened, count("closedAt")::int AS closed,
      max("openedAt") AS "lastOpenedAt", max("closedAt") AS "lastClosedAt"
    FROM "PpvOrder" WHERE "eventId" = ANY(${eventIds}::int[]) GROUP BY "eventId", "oltId", state`;
}

export function countOrders(tallies: Tally[]): OrderCounts {
  const counts = {
    total: 0,
    armed: 0,
    covered: 0,
    pending: 0,
    failed: 0,
    cancelled: 0,
    opened: 0,
    closed: 0,
  };
  for (const { state, count, opened, closed } of tallies) {
    counts[state] += count;
    if (state === "cancelled") continue;
    counts.total += count;
    counts.opened += opened;
    counts.closed += closed;
  }
  return counts;
}

export function phaseOf(event: Pick<PpvEvent, "opensAt" | "closesAt" | "cancelledAt">): Phase {
  const now = new Date();
  if (event.cancelledAt) return "cancelled";
  if (now >= event.closesAt) return "over";
  return now >= event.opensAt ? "running" : "upcoming";
}

export function viewEvent(event: StoredEvent, tallies: Tally[]): EventView {
  const { channelId: _channelId, address, channel, ...rest } = event;
  const orders = countOrders(tallies.filter(({ eventId }) => eventId === event.id));
  return {
    ...rest,
    channel: address,
    channelName: channel?.name ?? event.channelName,
    phase: phaseOf(event),
    orders,
    ready: orders.pending + orders.failed === 0,
  };
}

export async function viewEvents(events: StoredEvent[]): Promise<EventView[]> {
  const tallies = await tallyOrders(events.map(({ id }) => id));
  return events.map((event) => viewEvent(event, tallies));
}
