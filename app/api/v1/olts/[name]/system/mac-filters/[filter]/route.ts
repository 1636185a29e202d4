import { changeRoute } from "@/app/api/v1/change-route";
import { byFilter, FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { putMacFilter, removeMacFilter } from "@/lib/changes/requests/system-requests";

export const PUT = changeRoute(
  { role: "admin", params: byFilter, body: putMacFilter.omit({ ...FROM_ROUTE, filter: true }) },
  ({ params, body }) => ({ action: "put-mac-filter", olt: params.name, filter: params.filter, ...body }),
);

export const DELETE = changeRoute(
  { role: "admin", params: byFilter, body: removeMacFilter.omit({ ...FROM_ROUTE, filter: true }) },
  ({ params, body }) => ({ action: "remove-mac-filter", olt: params.name, filter: params.filter, ...body }),
);
