import { changeRoute } from "@/app/api/v1/change-route";
import { channelFilter, listChannels } from "@/lib/catalog/list-channels";
import { channelDetails } from "@/lib/changes/requests/catalog-requests";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { channelSummary } from "@/lib/openapi/answers/catalog";
import { listOf } from "@/lib/openapi/answers/common";
import { SAMPLE } from "@/lib/openapi/sample";

export const GET = route(
  {
    summary: "List channels",
    role: "viewer",
    query: channelFilter.extend(listFields),
    answer: listOf(channelSummary),
    example: { query: { kind: "premium" } },
  },
  ({ query }) => listChannels(query),
);

export const POST = changeRoute(
  {
    summary: "Add a channel, or place one on OLTs",
    role: "operator",
    body: channelDetails,
    example: { body: { address: SAMPLE.newChannel, name: "Harbour News", premium: true } },
  },
  ({ body }) => ({
    action: "place-channel",
    ...body,
  }),
);
