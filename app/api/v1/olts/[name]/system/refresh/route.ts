import { byName, waiting } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { system } from "@/lib/openapi/answers/system";
import { refreshSystem } from "@/lib/system/get-system";

export const POST = route(
  {
    summary: "Read an ISAM afresh",
    role: "operator",
    params: byName,
    query: waiting,
    answer: system,
    example: { query: { wait: 30 } },
  },
  ({ params, query }) => refreshSystem({ ...params, waitSeconds: query.wait }),
);
