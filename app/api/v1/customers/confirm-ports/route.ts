import { selection } from "@/app/api/v1/parameters";
import { confirmPorts } from "@/lib/changes/confirm-ports";
import { route } from "@/lib/http/route";
import { confirmedPorts } from "@/lib/openapi/answers/customers";

export const POST = route(
  {
    summary: "Confirm the ports of several customers",
    role: "operator",
    body: selection,
    answer: confirmedPorts,
    example: { body: { filter: { held: "port-changed" } } },
  },
  ({ actor, body }) => confirmPorts({ actor, ...body }),
);
