import { acknowledgeEvents, acknowledgement } from "@/lib/events/acknowledge-events";
import { route } from "@/lib/http/route";
import { acknowledged } from "@/lib/openapi/answers/traps";
import { SAMPLE } from "@/lib/openapi/sample";

export const POST = route(
  {
    summary: "Acknowledge events",
    description: "Give `ids` or `filter`.",
    role: "operator",
    body: acknowledgement,
    answer: acknowledged,
    example: { body: { filter: { olt: SAMPLE.olt }, note: "Called the customer." } },
  },
  ({ actor, body }) => acknowledgeEvents({ actor, ...body }),
);
