import { byId } from "@/app/api/v1/parameters";
import { releaseChange } from "@/lib/backup/release-change";
import { route } from "@/lib/http/route";

export const POST = route({ role: "admin", params: byId }, ({ actor, params }) =>
  releaseChange({ actor, ...params }),
);
