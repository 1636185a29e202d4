import { byId, waiting } from "@/app/api/v1/parameters";
import { cancelChange } from "@/lib/changes/cancel-change";
import { getChange } from "@/lib/changes/get-change";
import { route } from "@/lib/http/route";

export const POST = route(
  { role: "operator", params: byId, query: waiting },
  async ({ actor, params, query }) => {
    const { id } = await cancelChange({ actor, ...params });
    return getChange({ id, waitSeconds: query.wait });
  },
);
