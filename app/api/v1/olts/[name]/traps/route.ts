import { z } from "zod";
import { byName, waiting } from "@/app/api/v1/parameters";
import { askTrapSwitch, getTrapSwitch } from "@/lib/events/trap-switch";
import { route } from "@/lib/http/route";
import { trapSwitch } from "@/lib/openapi/answers/traps";

export const GET = route(
  { summary: "Read an OLT's switch for denial traps", role: "viewer", params: byName, answer: trapSwitch },
  ({ params }) => getTrapSwitch(params),
);

export const PATCH = route(
  {
    summary: "Switch an OLT's denial traps",
    role: "admin",
    params: byName,
    query: waiting,
    body: z.strictObject({ enabled: z.boolean() }),
    answer: trapSwitch,
    example: { body: { enabled: true } },
  },
  async ({ actor, params, query, body }) => {
    await askTrapSwitch({ actor, ...params, ...body });
    return getTrapSwitch({ ...params, waitSeconds: query.wait });
  },
);
