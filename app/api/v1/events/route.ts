import { listFields } from "@/lib/db/list";
import { eventFilter } from "@/lib/events/filter";
import { listEvents } from "@/lib/events/list-events";
import { route } from "@/lib/http/route";
import { listOf } from "@/lib/openapi/answers/common";
import { logEvent } from "@/lib/openapi/answers/traps";

export const GET = route(
  {
    summary: "List denials, traps and alarms",
    role: "viewer",
    query: eventFilter.extend(listFields),
    answer: listOf(logEvent),
  },
  ({ query }) => listEvents(query),
);
