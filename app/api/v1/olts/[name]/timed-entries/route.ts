import { byName, search } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { listTimedEntries } from "@/lib/inventory/list-timed-entries";

export const GET = route({ role: "viewer", params: byName, query: search }, ({ params, query }) =>
  listTimedEntries({ ...params, ...query }),
);
