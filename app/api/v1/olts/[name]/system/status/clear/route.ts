import { changeRoute } from "@/app/api/v1/change-route";
import { FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { byName } from "@/app/api/v1/parameters";
import { clearStatus } from "@/lib/changes/requests/system-requests";

export const POST = changeRoute(
  {
    summary: "Clear status bits",
    description: "Without `bits`, those that were set when the ISAM was last read.",
    role: "admin",
    params: byName,
    body: clearStatus.omit(FROM_ROUTE),
    example: { body: { bits: [1] } },
  },
  ({ params, body }) => ({ action: "clear-status", olt: params.name, ...body }),
);
