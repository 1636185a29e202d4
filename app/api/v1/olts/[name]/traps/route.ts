import { z } from "zod";
import { byName, waiting } from "@/app/api/v1/parameters";
import { askTrapSwitch, getTrapSwitch } from "@/lib/events/trap-switch";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", params: byName }, ({ params }) => getTrapSwitch(params));

export const PATCH = route(
  { role: "admin", params: byName, query: waiting, body: z.strictObject({ enabled: z.boolean() }) },
  async ({ actor, params, query, body }) => {
    await askTrapSwitch({ actor, ...params, ...body });
    return getTrapSwitch({ ...params, waitSeconds: query.wait });
  },
);
