import { byId } from "@/app/api/v1/parameters";
import { getChange } from "@/lib/changes/get-change";
import { listTargets, targetFilter } from "@/lib/changes/list-targets";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { target } from "@/lib/openapi/answers/changes";
import { listOf } from "@/lib/openapi/answers/common";

export const GET = route(
  {
    summary: "List a change's targets",
    description: "Each row's outcome, with its cause and its values before and after.",
    role: "viewer",
    params: byId,
    query: targetFilter.extend(listFields),
    answer: listOf(target),
  },
  async ({ params, query }) => listTargets({ changeId: (await getChange(params)).id, ...query }),
);
