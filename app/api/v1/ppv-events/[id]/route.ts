import { changeRoute } from "@/app/api/v1/change-route";
import { byId } from "@/app/api/v1/parameters";
import { eventDetails } from "@/lib/changes/requests/ppv-requests";
import { route } from "@/lib/http/route";
import { ppvEvent } from "@/lib/openapi/answers/ppv";
import { eventIdIn } from "@/lib/ppv/find-event";
import { getEvent } from "@/lib/ppv/get-event";

const edit = eventDetails
  .partial()
  .refine((fields) => Object.keys(fields).length > 0, 'Say what to change, such as "start" or "stop".');

export const GET = route(
  { summary: "Read a pay-per-view event", role: "viewer", params: byId, answer: ppvEvent },
  ({ params }) => getEvent({ id: eventIdIn(params.id) }),
);

export const PATCH = changeRoute(
  {
    summary: "Edit a pay-per-view event",
    role: "operator",
    params: byId,
    body: edit,
    example: { body: { leadInMinutes: 15 } },
  },
  ({ params, body }) => ({
    action: "edit-event",
    event: eventIdIn(params.id),
    ...body,
  }),
);
