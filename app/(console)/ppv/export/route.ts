import { requireActor } from "@/lib/auth/require-actor";
import { parseInput } from "@/lib/http/parse-input";
import { problemResponse } from "@/lib/http/problem";
import { exportOrdersOfEvents, exportOrders } from "@/lib/ppv/export-orders";
import { eventFilter, orderFilter } from "@/lib/ppv/filters";
import { eventIdIn } from "@/lib/ppv/find-event";

export async function GET(request: Request): Promise<Response> {
  await requireActor("viewer");
  const { event, ...filter } = Object.fromEntries(new URL(request.url).searchParams);
  try {
    return await (event === undefined
      ? exportOrdersOfEvents(parseInput(eventFilter, filter))
      : exportOrders({ event: eventIdIn(event), ...parseInput(orderFilter, filter) }));
  } catch (error) {
    return problemResponse(error);
  }
}
