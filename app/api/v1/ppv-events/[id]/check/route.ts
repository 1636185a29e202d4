import { changeRoute } from "@/app/api/v1/change-route";
import { byId } from "@/app/api/v1/parameters";
import { eventIdIn } from "@/lib/ppv/find-event";

export const POST = changeRoute(
  {
    summary: "Check an event's orders on the OLTs",
    description: "Reads each order's row, and makes it right for this moment.",
    role: "operator",
    params: byId,
  },
  ({ params }) => ({
    action: "check-event",
    event: eventIdIn(params.id),
  }),
);
