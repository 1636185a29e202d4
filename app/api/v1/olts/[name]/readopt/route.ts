import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { getOlt } from "@/lib/inventory/get-olt";
import { readoptOlt } from "@/lib/inventory/sync/readopt-olt";
import { olt } from "@/lib/openapi/answers/olts";

export const POST = route(
  {
    summary: "Adopt an OLT again",
    description: "For an OLT that is `misadopted`. For any other the answer is 409.",
    role: "admin",
    params: byName,
    answer: olt,
  },
  async ({ actor, params }) => {
    await readoptOlt({ actor, ...params });
    return getOlt(params);
  },
);
