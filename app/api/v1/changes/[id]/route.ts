import { byId, waiting } from "@/app/api/v1/parameters";
import { getChange } from "@/lib/changes/get-change";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", params: byId, query: waiting }, ({ params, query }) =>
  getChange({ ...params, waitSeconds: query.wait }),
);
