import { changeRoute } from "@/app/api/v1/change-route";
import { byId } from "@/app/api/v1/parameters";
import { getChange } from "@/lib/changes/get-change";

export const POST = changeRoute(
  { summary: "Undo a change", role: "operator", params: byId },
  async ({ params }) => ({
    action: "undo",
    change: (await getChange(params)).id,
  }),
);
