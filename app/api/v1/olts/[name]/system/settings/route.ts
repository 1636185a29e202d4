import { changeRoute } from "@/app/api/v1/change-route";
import { FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { byName } from "@/app/api/v1/parameters";
import { setSystem } from "@/lib/changes/requests/system-requests";

export const PATCH = changeRoute(
  {
    summary: "Edit an ISAM's settings",
    description: "A risky value needs the OLT's name as `confirm`. A dry run says when.",
    role: "admin",
    params: byName,
    body: setSystem.omit(FROM_ROUTE),
    example: { body: { values: { asamSystemID: "ALDER-QUAY-1" } } },
  },
  ({ params, body }) => ({ action: "set-system", olt: params.name, ...body }),
);
