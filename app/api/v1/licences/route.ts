import { paging } from "@/app/api/v1/parameters";
import { sliceOf } from "@/lib/db/offset-list";
import { route } from "@/lib/http/route";
import { listLicences } from "@/lib/system/list-licences";

export const GET = route({ role: "viewer", query: paging }, async ({ query }) =>
  sliceOf(await listLicences(), query),
);
