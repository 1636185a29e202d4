import { changeRoute } from "@/app/api/v1/change-route";
import { changeFilter, listChanges } from "@/lib/changes/get-change";
import { changeRequest } from "@/lib/changes/request";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", query: changeFilter.extend(listFields) }, ({ query }) =>
  listChanges(query),
);

export const POST = changeRoute({ role: "operator", body: changeRequest }, ({ body }) => body);
