import { paging } from "@/app/api/v1/parameters";
import { sliceOf } from "@/lib/db/offset-list";
import { route } from "@/lib/http/route";
import { listOf } from "@/lib/openapi/answers/common";
import { licence } from "@/lib/openapi/answers/system";
import { listLicences } from "@/lib/system/list-licences";

export const GET = route(
  { summary: "List licence use across the fleet", role: "viewer", query: paging, answer: listOf(licence) },
  async ({ query }) => sliceOf(await listLicences(), query),
);
