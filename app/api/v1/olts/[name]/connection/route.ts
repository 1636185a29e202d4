import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { getOltConnection } from "@/lib/inventory/get-olt-connection";
import { connection } from "@/lib/openapi/answers/olt-details";

export const GET = route(
  { summary: "Read an OLT's recent traffic", role: "viewer", params: byName, answer: connection },
  ({ params }) => getOltConnection(params),
);
