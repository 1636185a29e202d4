import { changeRoute } from "@/app/api/v1/change-route";
import { FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { byName } from "@/app/api/v1/parameters";
import { setSystem } from "@/lib/changes/requests/system-requests";

export const PATCH = changeRoute(
  { role: "admin", params: byName, body: setSystem.omit(FROM_ROUTE) },
  ({ params, body }) => ({ action: "set-system", olt: params.name, ...body }),
);
