import { byName, search } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { listTimedEntries } from "@/lib/inventory/list-timed-entries";
import { listOf } from "@/lib/openapi/answers/common";
import { timedEntry } from "@/lib/openapi/answers/olt-details";

export const GET = route(
  {
    summary: "List an OLT's timed entries",
    role: "viewer",
    params: byName,
    query: search,
    answer: listOf(timedEntry),
  },
  ({ params, query }) => listTimedEntries({ ...params, ...query }),
);
