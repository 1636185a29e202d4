import { byName, waiting } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { syncOltNow } from "@/lib/inventory/sync-olt-now";

export const POST = route({ role: "operator", params: byName, query: waiting }, ({ params, query }) =>
  syncOltNow({ ...params, waitSeconds: query.wait }),
);
