import { listFields } from "@/lib/db/list";
import { driftFilter, listDrift } from "@/lib/entitlements/list-drift";
import { route } from "@/lib/http/route";
import { listOf } from "@/lib/openapi/answers/common";
import { driftItem } from "@/lib/openapi/answers/customers";

export const GET = route(
  {
    summary: "List drift",
    description: "One item for each row and kind.",
    role: "viewer",
    query: driftFilter.extend(listFields),
    answer: listOf(driftItem),
  },
  ({ query }) => listDrift(query),
);
