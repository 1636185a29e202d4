import { changeRoute } from "@/app/api/v1/change-route";
import { driftSelection } from "@/lib/changes/requests/drift-requests";
import { SAMPLE } from "@/lib/openapi/sample";

export const POST = changeRoute(
  {
    summary: "Make the OLT agree with Lineup",
    description: "Give `rows` or `filter`.",
    role: "operator",
    body: driftSelection,
    example: { body: { filter: { olt: SAMPLE.olt } } },
  },
  ({ body }) => ({
    action: "push-drift",
    ...body,
  }),
);
