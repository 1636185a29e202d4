import { listFields } from "@/lib/db/list";
import { eventFilter } from "@/lib/events/filter";
import { listEvents } from "@/lib/events/list-events";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", query: eventFilter.extend(listFields) }, ({ query }) =>
  listEvents(query),
);
