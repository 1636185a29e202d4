import { byName, waiting } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { refreshSystem } from "@/lib/system/get-system";

export const POST = route({ role: "operator", params: byName, query: waiting }, ({ params, query }) =>
  refreshSystem({ ...params, waitSeconds: query.wait }),
);
