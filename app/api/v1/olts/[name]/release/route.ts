import { byName } from "@/app/api/v1/parameters";
import { oltRelease, releaseOlt } from "@/lib/backup/release-olt";
import { route } from "@/lib/http/route";
import { olt } from "@/lib/openapi/answers/olts";

export const POST = route(
  {
    summary: "Release an OLT's writes after a restore",
    role: "admin",
    params: byName,
    body: oltRelease,
    answer: olt,
    example: { body: { differences: 0 } },
  },
  ({ actor, params, body }) => releaseOlt({ actor, ...params, ...body }),
);
