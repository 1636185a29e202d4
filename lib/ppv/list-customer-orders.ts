import { db } from "@/lib/db/client";
import type { PpvEvent, PpvOrder } from "@/lib/db/generated/client";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { phaseOf, type Phase } from "./event-view";
import { eventWhere } from "./filters";

const PAST_SHOWN = 3;

export type Offer = Pick<PpvEvent, "id" | "title" | "channelName" | "start" | "timeZone"> & { phase: Phase };
export type CustomerOrder = Pick<PpvOrder, "state" | "problem" | "openedAt"> & { event: Offer };

export interface CustomerOrders {
  /** Still to be shown, soonest first. */
  current: CustomerOrder[];
  /** The latest few that are over or were cancelled, and how many there are in all. */
  past: CustomerOrder[];
  pastTotal: number;
  /** On sale, on a channel that the customer's OLT carries as premium, and not yet ordered. */
  offers: Offer[];
}

export async function listCustomerOrders(options: {
  customerId: number;
  olt: string;
}): Promise<CustomerOrders> {
  const { customerId, olt } = options;
  const onSale = eventWhere({ phase: "current" });
  const [orders, offers] = await Promise.all([
    db().ppvOrder.findMany({
      where: { customerId },
      include: { event: true },
      orderBy: [{ event: { start: "asc" } }, { eventId: "asc" }],
    }),
    db().ppvEvent.findMany({
      where: {
        ...onSale,
        channel: { placements: { some: { olt: { name: olt }, key: { not: FREE_KEY } } } },
        orders: { none: { customerId, cancelledAt: null } },
      },
      orderBy: [{ start: "asc" }, { id: "asc" }],
    }),
  ]);
  const all = orders.map(({ state, problem, openedAt, event }) => ({
    state,
    problem,
    openedAt,
    event: offerOf(event),
  }));
  const isCurrent = ({ state, event: { phase } }: CustomerOrder): boolean =>
    state !== "cancelled" && (phase === "upcoming" || phase === "running");
  const past = all.filter((order) => !isCurrent(order)).reverse();
  return {
    current: all.filter(isCurrent),
    past: past.slice(0, PAST_SHOWN),
    pastTotal: past.length,
    offers: offers.map(offerOf),
  };
}

function offerOf(event: PpvEvent): Offer {
  const { id, title, channelName, start, timeZone } = event;
  return { id, title, channelName, start, timeZone, phase: phaseOf(event) };
}
