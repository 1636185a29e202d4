import { changeRoute } from "@/app/api/v1/change-route";
import { driftSelection } from "@/lib/changes/requests/drift-requests";
import { SAMPLE } from "@/lib/openapi/sample";

export const POST = changeRoute(
  {
    summary: "Make Lineup agree with the OLT",
    description: "Give `rows` or `filter`.",
    role: "operator",
    body: driftSelection,
    example: { body: { filter: { olt: SAMPLE.olt } } },
  },
  ({ body }) => ({
    action: "adopt-drift",
    ...body,
  }),
);
