import { exportEvents } from "@/lib/events/export-events";
import { eventFilter } from "@/lib/events/filter";
import { parseInput } from "@/lib/http/parse-input";
import { viewerRoute } from "@/lib/http/viewer-route";

export const GET = viewerRoute(({ query }) => exportEvents(parseInput(eventFilter, query)));
