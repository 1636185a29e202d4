import { byName, waiting } from "@/app/api/v1/parameters";
import { askTrapSwitch, getTrapSwitch } from "@/lib/events/trap-switch";
import { route } from "@/lib/http/route";
import { trapSwitch } from "@/lib/openapi/answers/traps";

export const POST = route(
  {
    summary: "Read that switch afresh",
    role: "operator",
    params: byName,
    query: waiting,
    answer: trapSwitch,
  },
  async ({ actor, params, query }) => {
    await askTrapSwitch({ actor, ...params });
    return getTrapSwitch({ ...params, waitSeconds: query.wait });
  },
);
