import { byId } from "@/app/api/v1/parameters";
import { exportResults } from "@/lib/changes/export-results";
import { targetFilter } from "@/lib/changes/list-targets";
import { route } from "@/lib/http/route";
import { CSV } from "@/lib/openapi/media-types";

export const GET = route(
  { summary: "Export a change's targets", role: "viewer", params: byId, query: targetFilter, downloads: CSV },
  ({ params, query }) => exportResults({ ...params, ...query }),
);
