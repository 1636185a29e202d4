import { changeRoute } from "@/app/api/v1/change-route";
import { byId } from "@/app/api/v1/parameters";
import { getChange } from "@/lib/changes/get-change";

export const POST = changeRoute(
  { summary: "Retry a change's failed targets", role: "operator", params: byId },
  async ({ params }) => ({
    action: "retry",
    change: (await getChange(params)).id,
  }),
);
