import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { forgetTuning } from "@/lib/inventory/forget-tuning";
import { getOltConnection } from "@/lib/inventory/get-olt-connection";
import { connection } from "@/lib/openapi/answers/olt-details";

export const POST = route(
  { summary: "Forget what was adapted to an OLT", role: "admin", params: byName, answer: connection },
  async ({ actor, params }) => {
    await forgetTuning({ actor, ...params });
    return getOltConnection(params);
  },
);
