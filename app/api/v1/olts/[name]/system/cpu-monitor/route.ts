import { changeRoute } from "@/app/api/v1/change-route";
import { FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { byName } from "@/app/api/v1/parameters";
import { monitorCpu } from "@/lib/changes/requests/system-requests";

export const POST = changeRoute(
  {
    summary: "Start or stop the CPU monitor",
    description: "Without `slots`, on every slot that has a board.",
    role: "admin",
    params: byName,
    body: monitorCpu.omit(FROM_ROUTE),
    example: { body: { running: true } },
  },
  ({ params, body }) => ({ action: "monitor-cpu", olt: params.name, ...body }),
);
