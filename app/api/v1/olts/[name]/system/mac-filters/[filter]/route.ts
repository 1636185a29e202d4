import { changeRoute } from "@/app/api/v1/change-route";
import { byFilter, FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { putMacFilter, removeMacFilter } from "@/lib/changes/requests/system-requests";
import { SAMPLE } from "@/lib/openapi/sample";

export const PUT = changeRoute(
  {
    summary: "Set a MAC filter",
    role: "admin",
    params: byFilter,
    body: putMacFilter.omit({ ...FROM_ROUTE, filter: true }),
    example: { body: { values: SAMPLE.macRange, confirm: SAMPLE.olt } },
  },
  ({ params, body }) => ({ action: "put-mac-filter", olt: params.name, filter: params.filter, ...body }),
);

export const DELETE = changeRoute(
  {
    summary: "Remove a MAC filter",
    role: "admin",
    params: byFilter,
    body: removeMacFilter.omit({ ...FROM_ROUTE, filter: true }),
    example: { body: { confirm: SAMPLE.olt } },
  },
  ({ params, body }) => ({ action: "remove-mac-filter", olt: params.name, filter: params.filter, ...body }),
);
