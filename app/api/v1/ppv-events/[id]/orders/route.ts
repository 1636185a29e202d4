import { z } from "zod";
import { byId } from "@/app/api/v1/parameters";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { exportOrders } from "@/lib/ppv/export-orders";
import { orderFilter } from "@/lib/ppv/filters";
import { eventIdIn } from "@/lib/ppv/find-event";
import { listOrders } from "@/lib/ppv/list-orders";
import { orderRoute } from "./order-route";

const listing = orderFilter.extend({ ...listFields, format: z.enum(["json", "csv"]).optional() });

export const GET = route({ role: "viewer", params: byId, query: listing }, ({ params, query }) => {
  const options = { event: eventIdIn(params.id), ...query };
  return query.format === "csv" ? exportOrders(options) : listOrders(options);
});

export const POST = orderRoute("order");
