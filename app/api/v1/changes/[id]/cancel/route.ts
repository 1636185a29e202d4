import { byId, waiting } from "@/app/api/v1/parameters";
import { cancelChange } from "@/lib/changes/cancel-change";
import { getChange } from "@/lib/changes/get-change";
import { route } from "@/lib/http/route";
import { change } from "@/lib/openapi/answers/changes";

export const POST = route(
  {
    summary: "Cancel a change",
    description: "Stops what has not been written yet. The answer is 409 if it is too late.",
    role: "operator",
    params: byId,
    query: waiting,
    answer: change,
  },
  async ({ actor, params, query }) => {
    const { id } = await cancelChange({ actor, ...params });
    return getChange({ id, waitSeconds: query.wait });
  },
);
