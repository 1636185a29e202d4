import { byId, waiting } from "@/app/api/v1/parameters";
import { getChange } from "@/lib/changes/get-change";
import { route } from "@/lib/http/route";
import { change } from "@/lib/openapi/answers/changes";

export const GET = route(
  {
    summary: "Read a change",
    role: "viewer",
    params: byId,
    query: waiting,
    answer: change,
    example: { query: { wait: 30 } },
  },
  ({ params, query }) => getChange({ ...params, waitSeconds: query.wait }),
);
