import { changeRoute } from "@/app/api/v1/change-route";
import { byZone, FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { putDstDates } from "@/lib/changes/requests/system-requests";
import { SAMPLE } from "@/lib/openapi/sample";

export const PUT = changeRoute(
  {
    summary: "Set summer-time dates",
    role: "admin",
    params: byZone,
    body: putDstDates.omit({ ...FROM_ROUTE, zone: true }),
    example: { body: { values: SAMPLE.dstDates } },
  },
  ({ params, body }) => ({ action: "put-dst-dates", olt: params.name, zone: params.zone, ...body }),
);

export const DELETE = changeRoute(
  { summary: "Remove summer-time dates", role: "admin", params: byZone },
  ({ params }) => ({
    action: "remove-dst-dates",
    olt: params.name,
    zone: params.zone,
  }),
);
