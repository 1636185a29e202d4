import { byId } from "@/app/api/v1/parameters";
import { exportResults } from "@/lib/changes/export-results";
import { targetFilter } from "@/lib/changes/list-targets";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", params: byId, query: targetFilter }, ({ params, query }) =>
  exportResults({ ...params, ...query }),
);
