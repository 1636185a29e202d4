import { exportEvents } from "@/lib/events/export-events";
import { eventFilter } from "@/lib/events/filter";
import { route } from "@/lib/http/route";
import { CSV } from "@/lib/openapi/media-types";

export const GET = route(
  { summary: "Export denials, traps and alarms", role: "viewer", query: eventFilter, downloads: CSV },
  ({ query }) => exportEvents(query),
);
