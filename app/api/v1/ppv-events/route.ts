import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { createEvent, newEvent } from "@/lib/ppv/create-event";
import { eventFilter } from "@/lib/ppv/filters";
import { getEvent } from "@/lib/ppv/get-event";
import { listEvents } from "@/lib/ppv/list-events";

export const GET = route({ role: "viewer", query: eventFilter.extend(listFields) }, ({ query }) =>
  listEvents(query),
);

export const POST = route({ role: "operator", body: newEvent, status: 201 }, async ({ actor, body }) =>
  getEvent(await createEvent({ actor, ...body })),
);
