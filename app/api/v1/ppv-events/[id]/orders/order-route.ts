import { changeRoute } from "@/app/api/v1/change-route";
import { byId, selection } from "@/app/api/v1/parameters";
import type { Route } from "@/lib/http/route";
import { SAMPLE } from "@/lib/openapi/sample";
import { eventIdIn } from "@/lib/ppv/find-event";

const SUMMARIES = { order: "Order an event for customers", "cancel-orders": "Cancel customers' orders" };

export function orderRoute(action: keyof typeof SUMMARIES): Route {
  return changeRoute(
    {
      summary: SUMMARIES[action],
      description: "Give `customers` or `filter`.",
      role: "operator",
      params: byId,
      body: selection,
      example: { body: { customers: [SAMPLE.customer] }, idempotencyKey: `${action}-1001` },
    },
    ({ params, body }) => ({
      action,
      event: eventIdIn(params.id),
      ...body,
    }),
  );
}
