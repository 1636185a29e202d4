import { EVENT_AFTERLIFE_MS } from "@/lib/entitlements/schedule";
import type { EventView } from "@/lib/ppv/event-view";

/** Later than this, one stray click should not open the channel again. */
const EXTENDABLE_MS = 3_600_000;

/** Why each of an event's actions cannot be taken now, if it cannot. */
export function barsOn(
  { phase, closesAt, orders }: EventView,
  notOperator: string | undefined,
): Record<"sell" | "extend" | "reschedule" | "check", string | undefined> {
  const always = notOperator ?? (phase === "cancelled" ? "This event was cancelled." : undefined);
  const after = (graceMs: number, reason: string): string | undefined =>
    always ?? (Date.now() >= closesAt.getTime() + graceMs ? reason : undefined);
  return {
    sell: after(0, "This event is over."),
    extend: after(EXTENDABLE_MS, "This event closed more than an hour ago."),
    reschedule: after(EVENT_AFTERLIFE_MS, "This event closed more than a day ago."),
    check: always ?? (orders.total === 0 ? "There are no orders to check." : undefined),
  };
}
