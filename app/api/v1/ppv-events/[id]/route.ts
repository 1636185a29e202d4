import { changeRoute } from "@/app/api/v1/change-route";
import { byId } from "@/app/api/v1/parameters";
import { eventDetails } from "@/lib/changes/requests/ppv-requests";
import { route } from "@/lib/http/route";
import { eventIdIn } from "@/lib/ppv/find-event";
import { getEvent } from "@/lib/ppv/get-event";

const edit = eventDetails
  .partial()
  .refine((fields) => Object.keys(fields).length > 0, 'Say what to change, such as "start" or "stop".');

export const GET = route({ role: "viewer", params: byId }, ({ params }) =>
  getEvent({ id: eventIdIn(params.id) }),
);

export const PATCH = changeRoute({ role: "operator", params: byId, body: edit }, ({ params, body }) => ({
  action: "edit-event",
  event: eventIdIn(params.id),
  ...body,
}));
