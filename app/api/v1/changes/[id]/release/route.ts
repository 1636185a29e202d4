import { byId } from "@/app/api/v1/parameters";
import { releaseChange } from "@/lib/backup/release-change";
import { route } from "@/lib/http/route";
import { change } from "@/lib/openapi/answers/changes";

export const POST = route(
  { summary: "Release a scheduled change after a restore", role: "admin", params: byId, answer: change },
  ({ actor, params }) => releaseChange({ actor, ...params }),
);
