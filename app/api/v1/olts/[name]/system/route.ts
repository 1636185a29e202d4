import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { system } from "@/lib/openapi/answers/system";
import { getSystem } from "@/lib/system/get-system";

export const GET = route(
  {
    summary: "Read an ISAM's health and settings",
    description: "The answer is 404 for an OLT that is no ISAM.",
    role: "viewer",
    params: byName,
    answer: system,
  },
  ({ params }) => getSystem(params),
);
