import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { resumeOlt } from "@/lib/inventory/pause-olt";
import { olt } from "@/lib/openapi/answers/olts";

export const POST = route(
  { summary: "Resume an OLT", role: "admin", params: byName, answer: olt },
  ({ actor, params }) => resumeOlt({ actor, ...params }),
);
