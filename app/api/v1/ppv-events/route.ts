import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { listOf } from "@/lib/openapi/answers/common";
import { ppvEvent, ppvEventSummary } from "@/lib/openapi/answers/ppv";
import { SAMPLE } from "@/lib/openapi/sample";
import { createEvent, newEvent } from "@/lib/ppv/create-event";
import { eventFilter } from "@/lib/ppv/filters";
import { getEvent } from "@/lib/ppv/get-event";
import { listPpvEvents } from "@/lib/ppv/list-events";

export const GET = route(
  {
    summary: "List pay-per-view events",
    role: "viewer",
    query: eventFilter.extend(listFields),
    answer: listOf(ppvEventSummary),
    example: { query: { phase: "current" } },
  },
  ({ query }) => listPpvEvents(query),
);

export const POST = route(
  {
    summary: "Create a pay-per-view event",
    description: "The channel must be premium. Nothing is written to an OLT until somebody orders.",
    role: "operator",
    body: newEvent,
    status: 201,
    answer: ppvEvent,
    example: {
      body: { title: "Cup final", channel: SAMPLE.channel, start: SAMPLE.start, stop: SAMPLE.stop },
    },
  },
  async ({ actor, body }) => getEvent(await createEvent({ actor, ...body })),
);
