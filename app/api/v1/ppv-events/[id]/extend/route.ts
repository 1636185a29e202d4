import { byId, waiting } from "@/app/api/v1/parameters";
import { getChange } from "@/lib/changes/get-change";
import { route } from "@/lib/http/route";
import { change } from "@/lib/openapi/answers/changes";
import { SAMPLE } from "@/lib/openapi/sample";
import { extendEvent, extension } from "@/lib/ppv/extend-event";
import { eventIdIn } from "@/lib/ppv/find-event";
import { timeInput } from "@/lib/time-input";

const later = extension.pick({ minutes: true }).extend({
  seenStop: timeInput
    .transform((time) => new Date(time))
    .describe("The event's `stop` as you last read it. If it has moved since, the answer is 409."),
});

export const POST = route(
  {
    summary: "Extend an event",
    role: "operator",
    params: byId,
    query: waiting,
    body: later,
    status: 201,
    answer: change,
    example: { body: { minutes: 30, seenStop: SAMPLE.stop } },
  },
  async ({ actor, params, query, body }) => {
    const { id } = await extendEvent({ actor, event: eventIdIn(params.id), ...body });
    return getChange({ id, waitSeconds: query.wait });
  },
);
