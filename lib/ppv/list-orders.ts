import { db } from "@/lib/db/client";
import type { PpvOrder } from "@/lib/db/generated/client";
import type { List, Paging } from "@/lib/db/list";
import { listAt, windowOf } from "@/lib/db/offset-list";
import { orderWhere, type OrderFilter } from "./filters";
import { findEvent } from "./find-event";

/** An order as the ledger has it: the customer's place and name are those at the time. */
export interface OrderView extends Omit<PpvOrder, "eventId" | "oltId" | "oltName" | "onu" | "port"> {
  olt: string;
  onu: number;
  port: number;
}

export async function listOrders(
  options: { event: number } & OrderFilter & Paging,
): Promise<List<OrderView>> {
  const where = { eventId: (await findEvent(db(), options.event)).id, ...orderWhere(options) };
  const [orders, total] = await Promise.all([
    db().ppvOrder.findMany({
      where,
      omit: { eventId: true, oltId: true },
      orderBy: [{ oltName: "asc" }, { onu: "asc" }, { port: "asc" }, { customerId: "asc" }],
      ...windowOf(options),
    }),
    db().ppvOrder.count({ where }),
  ]);
  const items = orders.map(({ oltName, onu, port, ...rest }) => ({
    olt: oltName,
    onu: Number(onu),
    port: Number(port),
    ...rest,
  }));
  return listAt(options, { items, total });
}
