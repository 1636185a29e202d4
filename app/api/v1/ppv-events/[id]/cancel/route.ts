import { changeRoute } from "@/app/api/v1/change-route";
import { byId } from "@/app/api/v1/parameters";
import { eventIdIn } from "@/lib/ppv/find-event";

export const POST = changeRoute(
  { summary: "Cancel an event and its orders", role: "operator", params: byId },
  ({ params }) => ({
    action: "cancel-event",
    event: eventIdIn(params.id),
  }),
);
