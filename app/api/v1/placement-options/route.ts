import { paging } from "@/app/api/v1/parameters";
import { listPlacementOptions } from "@/lib/catalog/placement-options";
import { sliceOf } from "@/lib/db/offset-list";
import { route } from "@/lib/http/route";
import { placementOption } from "@/lib/openapi/answers/catalog";
import { listOf } from "@/lib/openapi/answers/common";

export const GET = route(
  {
    summary: "List where a channel can be placed",
    role: "viewer",
    query: paging,
    answer: listOf(placementOption),
  },
  async ({ query }) => sliceOf(await listPlacementOptions(), query),
);
