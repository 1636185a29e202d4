import { changeRoute } from "@/app/api/v1/change-route";
import { byZone, FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { putDstRule } from "@/lib/changes/requests/system-requests";

export const PUT = changeRoute(
  { role: "admin", params: byZone, body: putDstRule.omit({ ...FROM_ROUTE, zone: true }) },
  ({ params, body }) => ({ action: "put-dst-rule", olt: params.name, zone: params.zone, ...body }),
);

export const DELETE = changeRoute({ role: "admin", params: byZone }, ({ params }) => ({
  action: "remove-dst-rule",
  olt: params.name,
  zone: params.zone,
}));
