import { parseInput } from "@/lib/http/parse-input";
import { viewerRoute } from "@/lib/http/viewer-route";
import { exportOrders, exportOrdersOfEvents } from "@/lib/ppv/export-orders";
import { eventFilter, orderFilter } from "@/lib/ppv/filters";
import { eventIdIn } from "@/lib/ppv/find-event";

export const GET = viewerRoute(({ query: { event, ...filter } }) =>
  event === undefined
    ? exportOrdersOfEvents(parseInput(eventFilter, filter))
    : exportOrders({ event: eventIdIn(event), ...parseInput(orderFilter, filter) }),
);
