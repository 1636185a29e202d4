import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { editOlt } from "@/lib/inventory/edit-olt";
import { getOlt } from "@/lib/inventory/get-olt";
import { oltEdit } from "@/lib/inventory/olt-input";
import { removeOlt } from "@/lib/inventory/remove-olt";
import { archive, olt } from "@/lib/openapi/answers/olts";

export const GET = route(
  { summary: "Read an OLT", role: "viewer", params: byName, answer: olt },
  ({ params }) => getOlt(params),
);

export const PATCH = route(
  {
    summary: "Edit an OLT",
    description: "A secret that is left out is kept, unless the address changes.",
    role: "admin",
    params: byName,
    body: oltEdit,
    answer: olt,
    example: { body: { settings: { syncIntervalMinutes: 30 } } },
  },
  ({ actor, params, body }) => editOlt({ actor, ...params, edit: body }),
);

export const DELETE = route(
  {
    summary: "Remove an OLT",
    description: "Nothing is written to it. The answer is the archive of what was sold on it.",
    role: "admin",
    params: byName,
    answer: archive,
  },
  ({ actor, params }) => removeOlt({ actor, ...params }),
);
