import { route } from "@/lib/http/route";
import { CSV } from "@/lib/openapi/media-types";
import { exportOrdersOfEvents } from "@/lib/ppv/export-orders";
import { eventFilter } from "@/lib/ppv/filters";

export const GET = route(
  {
    summary: "Export the orders of many events",
    description:
      "`from` and `to` go by an event's start and exclude `to`, so each event falls in one billing period.",
    role: "viewer",
    query: eventFilter,
    downloads: CSV,
  },
  ({ query }) => exportOrdersOfEvents(query),
);
