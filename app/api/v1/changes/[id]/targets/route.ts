import { byId } from "@/app/api/v1/parameters";
import { getChange } from "@/lib/changes/get-change";
import { listTargets, targetFilter } from "@/lib/changes/list-targets";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";

export const GET = route(
  { role: "viewer", params: byId, query: targetFilter.extend(listFields) },
  async ({ params, query }) => listTargets({ changeId: (await getChange(params)).id, ...query }),
);
