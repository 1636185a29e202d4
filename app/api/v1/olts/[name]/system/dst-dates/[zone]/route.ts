import { changeRoute } from "@/app/api/v1/change-route";
import { byZone, FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { putDstDates } from "@/lib/changes/requests/system-requests";

export const PUT = changeRoute(
  { role: "admin", params: byZone, body: putDstDates.omit({ ...FROM_ROUTE, zone: true }) },
  ({ params, body }) => ({ action: "put-dst-dates", olt: params.name, zone: params.zone, ...body }),
);

export const DELETE = changeRoute({ role: "admin", params: byZone }, ({ params }) => ({
  action: "remove-dst-dates",
  olt: params.name,
  zone: params.zone,
}));
