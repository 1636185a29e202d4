import { changeRoute } from "@/app/api/v1/change-route";
import { byName } from "@/app/api/v1/parameters";
import { deletePackage } from "@/lib/catalog/delete-package";
import { getPackage } from "@/lib/catalog/read-packages";
import { editPackage } from "@/lib/changes/requests/catalog-requests";
import { route } from "@/lib/http/route";

const edit = editPackage
  .pick({ name: true, channels: true })
  .refine((body) => Object.keys(body).length > 0, "Give name, channels or both.");

export const GET = route({ role: "viewer", params: byName }, ({ params }) => getPackage(params));

export const PATCH = changeRoute({ role: "operator", params: byName, body: edit }, ({ params, body }) => ({
  action: "edit-package",
  package: params.name,
  ...body,
}));

export const DELETE = route({ role: "operator", params: byName }, ({ actor, params }) =>
  deletePackage({ actor, ...params }),
);
