import { changeRoute } from "@/app/api/v1/change-route";
import { driftSelection } from "@/lib/changes/requests/drift-requests";

export const POST = changeRoute({ role: "operator", body: driftSelection }, ({ body }) => ({
  action: "push-drift",
  ...body,
}));
