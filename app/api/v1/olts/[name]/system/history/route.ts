import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { healthHistory } from "@/lib/openapi/answers/system";
import { getHealthHistory, historyFilter } from "@/lib/system/history";

export const GET = route(
  {
    summary: "Read the history of CPU and memory",
    role: "viewer",
    params: byName,
    query: historyFilter,
    answer: healthHistory,
  },
  ({ params, query }) => getHealthHistory({ ...params, ...query }),
);
