import { changeRoute } from "@/app/api/v1/change-route";
import { byZone, FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { putDstRule } from "@/lib/changes/requests/system-requests";
import { SAMPLE } from "@/lib/openapi/sample";

export const PUT = changeRoute(
  {
    summary: "Set a yearly summer-time rule",
    role: "admin",
    params: byZone,
    body: putDstRule.omit({ ...FROM_ROUTE, zone: true }),
    example: { body: { values: SAMPLE.dstRule } },
  },
  ({ params, body }) => ({ action: "put-dst-rule", olt: params.name, zone: params.zone, ...body }),
);

export const DELETE = changeRoute(
  { summary: "Remove a summer-time rule", role: "admin", params: byZone },
  ({ params }) => ({
    action: "remove-dst-rule",
    olt: params.name,
    zone: params.zone,
  }),
);
