import { changeRoute } from "@/app/api/v1/change-route";
import { bySession } from "@/app/api/v1/olts/[name]/system/parameters";

export const DELETE = changeRoute(
  { summary: "Clear a tech-support file", role: "admin", params: bySession },
  ({ params }) => ({
    action: "clear-support-file",
    olt: params.name,
    session: params.session,
  }),
);
