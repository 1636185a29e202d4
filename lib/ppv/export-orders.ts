import { db } from "@/lib/db/client";
import type { PpvEvent, PpvOrder, Prisma } from "@/lib/db/generated/client";
import { csvResponse, type Cell } from "@/lib/imports/csv-response";
import { eventWhere, namesOrderOrEvent, orderWhere, type EventFilter, type OrderFilter } from "./filters";
import { findEvent } from "./find-event";

const BATCH = 5000;

const HEADER = `event title channel channelName start stop timeZone eventCancelledAt olt onu port name account
  state problem orderedAt cancelledAt armedAt openedAt closedAt`.split(/\s+/);

/** One event's orders, for billing. */
export async function exportOrders({
  event: id,
  ...filter
}: { event: number } & OrderFilter): Promise<Response> {
  const rows = rowsOf([await findEvent(db(), id)], orderWhere(filter));
  return csvResponse({ name: `ppv-orders-${id}`, header: HEADER, rows });
}

/** The orders of every event that matches. A search for a customer gives that customer's alone. */
export async function exportOrdersOfEvents(filter: EventFilter): Promise<Response> {
  const events = await db().ppvEvent.findMany({
    where: eventWhere(filter),
    orderBy: [{ start: "asc" }, { id: "asc" }],
  });
  return csvResponse({
    name: "ppv-orders",
    header: HEADER,
    rows: rowsOf(events, namesOrderOrEvent(filter.q)),
  });
}

async function* rowsOf(events: PpvEvent[], where: Prisma.PpvOrderWhereInput): AsyncGenerator<Cell[]> {
  for (const { id, title, address, channelName, start, stop, timeZone, cancelledAt } of events) {
    const event = [id, title, address, channelName, start, stop, timeZone, cancelledAt];
    let after: number | undefined = 0;
    while (after !== undefined) {
      const orders: PpvOrder[] = await db().ppvOrder.findMany({
        where: { ...where, eventId: id, customerId: { gt: after } },
        orderBy: { customerId: "asc" },
        take: BATCH,
      });
      for (const order of orders) {
        const { oltName, onu, port, name, account, state, problem } = order;
        const times = [order.orderedAt, order.cancelledAt, order.armedAt, order.openedAt, order.closedAt];
        yield [...event, oltName, onu, port, name, account, state, problem, ...times];
      }
      after = orders[BATCH - 1]?.customerId;
    }
  }
}
