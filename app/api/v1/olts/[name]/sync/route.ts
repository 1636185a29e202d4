import { byName, waiting } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { syncOltNow } from "@/lib/inventory/sync-olt-now";
import { olt } from "@/lib/openapi/answers/olts";

export const POST = route(
  {
    summary: "Sync an OLT",
    role: "operator",
    params: byName,
    query: waiting,
    answer: olt,
    example: { query: { wait: 30 } },
  },
  ({ params, query }) => syncOltNow({ ...params, waitSeconds: query.wait }),
);
