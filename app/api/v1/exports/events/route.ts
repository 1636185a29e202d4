import { exportEvents } from "@/lib/events/export-events";
import { eventFilter } from "@/lib/events/filter";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", query: eventFilter }, ({ query }) => exportEvents(query));
