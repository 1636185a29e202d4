import { changeRoute } from "@/app/api/v1/change-route";
import { byName } from "@/app/api/v1/parameters";
import { deletePackage } from "@/lib/catalog/delete-package";
import { getPackage } from "@/lib/catalog/read-packages";
import { editPackage } from "@/lib/changes/requests/catalog-requests";
import { route } from "@/lib/http/route";
import { channelPackage } from "@/lib/openapi/answers/catalog";
import { SAMPLE } from "@/lib/openapi/sample";

const edit = editPackage
  .pick({ name: true, channels: true })
  .refine((body) => Object.keys(body).length > 0, "Give name, channels or both.");

export const GET = route(
  { summary: "Read a package", role: "viewer", params: byName, answer: channelPackage },
  ({ params }) => getPackage(params),
);

export const PATCH = changeRoute(
  {
    summary: "Edit a package",
    description: "`channels` is the whole new list.",
    role: "operator",
    params: byName,
    body: edit,
    example: { body: { channels: [SAMPLE.channel, SAMPLE.newChannel] } },
  },
  ({ params, body }) => ({
    action: "edit-package",
    package: params.name,
    ...body,
  }),
);

export const DELETE = route(
  { summary: "Delete a package", role: "operator", params: byName, answer: channelPackage },
  ({ actor, params }) => deletePackage({ actor, ...params }),
);
