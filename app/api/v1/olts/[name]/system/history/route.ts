import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { getHealthHistory, historyFilter } from "@/lib/system/history";

export const GET = route({ role: "viewer", params: byName, query: historyFilter }, ({ params, query }) =>
  getHealthHistory({ ...params, ...query }),
);
