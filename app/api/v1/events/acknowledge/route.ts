import { acknowledgeEvents, acknowledgement } from "@/lib/events/acknowledge-events";
import { route } from "@/lib/http/route";

export const POST = route({ role: "operator", body: acknowledgement }, ({ actor, body }) =>
  acknowledgeEvents({ actor, ...body }),
);
