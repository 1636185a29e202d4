import { changeRoute } from "@/app/api/v1/change-route";
import { changeFilter, listChanges } from "@/lib/changes/list-changes";
import { changeRequest } from "@/lib/changes/request";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { changeSummary } from "@/lib/openapi/answers/changes";
import { listOf } from "@/lib/openapi/answers/common";
import { SAMPLE } from "@/lib/openapi/sample";

export const GET = route(
  {
    summary: "List changes",
    description: "Newest first.",
    role: "viewer",
    query: changeFilter.extend(listFields),
    answer: listOf(changeSummary),
  },
  ({ query }) => listChanges(query),
);

export const POST = changeRoute(
  {
    summary: "Make any change",
    description:
      "The other operations that make a change are shorthands for these actions. Those on an ISAM itself need the admin role.",
    role: "operator",
    body: changeRequest,
    example: { body: { action: "grant", channels: [SAMPLE.channel], customers: [SAMPLE.customer] } },
  },
  ({ body }) => body,
);
