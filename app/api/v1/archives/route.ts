import { paging } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { listArchives } from "@/lib/inventory/archives";
import { listOf } from "@/lib/openapi/answers/common";
import { archive } from "@/lib/openapi/answers/olts";

export const GET = route(
  { summary: "List removed OLTs", role: "viewer", query: paging, answer: listOf(archive) },
  ({ query }) => listArchives(query),
);
