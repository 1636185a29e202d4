import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { editOlt } from "@/lib/inventory/edit-olt";
import { getOlt } from "@/lib/inventory/get-olt";
import { oltEdit } from "@/lib/inventory/olt-input";
import { removeOlt } from "@/lib/inventory/remove-olt";

export const GET = route({ role: "viewer", params: byName }, ({ params }) => getOlt(params));

export const PATCH = route({ role: "admin", params: byName, body: oltEdit }, ({ actor, params, body }) =>
  editOlt({ actor, ...params, edit: body }),
);

export const DELETE = route({ role: "admin", params: byName }, ({ actor, params }) =>
  removeOlt({ actor, ...params }),
);
