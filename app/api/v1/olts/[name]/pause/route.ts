import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { pauseOlt } from "@/lib/inventory/pause-olt";
import { olt } from "@/lib/openapi/answers/olts";

export const POST = route(
  { summary: "Pause an OLT", role: "admin", params: byName, answer: olt },
  ({ actor, params }) => pauseOlt({ actor, ...params }),
);
