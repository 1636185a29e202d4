import { listFields } from "@/lib/db/list";
import { driftFilter, listDrift } from "@/lib/entitlements/list-drift";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", query: driftFilter.extend(listFields) }, ({ query }) =>
  listDrift(query),
);
