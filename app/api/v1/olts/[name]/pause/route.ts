import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { pauseOlt } from "@/lib/inventory/pause-olt";

export const POST = route({ role: "admin", params: byName }, ({ actor, params }) =>
  pauseOlt({ actor, ...params }),
);
