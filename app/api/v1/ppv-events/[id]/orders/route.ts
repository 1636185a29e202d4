import { z } from "zod";
import { byId } from "@/app/api/v1/parameters";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { listOf } from "@/lib/openapi/answers/common";
import { order } from "@/lib/openapi/answers/ppv";
import { CSV } from "@/lib/openapi/media-types";
import { exportOrders } from "@/lib/ppv/export-orders";
import { orderFilter } from "@/lib/ppv/filters";
import { eventIdIn } from "@/lib/ppv/find-event";
import { listOrders } from "@/lib/ppv/list-orders";
import { orderRoute } from "./order-route";

const listing = orderFilter.extend({ ...listFields, format: z.enum(["json", "csv"]).optional() });

export const GET = route(
  {
    summary: "List an event's orders",
    description: "With `format=csv`, all that match as a file.",
    role: "viewer",
    params: byId,
    query: listing,
    answer: listOf(order),
    downloads: CSV,
  },
  async ({ params, query }) => {
    const options = { event: eventIdIn(params.id), ...query };
    return query.format === "csv" ? await exportOrders(options) : await listOrders(options);
  },
);

export const POST = orderRoute("order");
