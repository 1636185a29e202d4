import { byName } from "@/app/api/v1/parameters";
import { oltRelease, releaseOlt } from "@/lib/backup/release-olt";
import { route } from "@/lib/http/route";

export const POST = route({ role: "admin", params: byName, body: oltRelease }, ({ actor, params, body }) =>
  releaseOlt({ actor, ...params, ...body }),
);
