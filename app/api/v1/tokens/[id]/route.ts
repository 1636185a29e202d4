import { byId } from "@/app/api/v1/parameters";
import { revokeToken } from "@/lib/auth/tokens";
import { route } from "@/lib/http/route";
import { token } from "@/lib/openapi/answers/access";

export const DELETE = route(
  { summary: "Revoke a token", role: "admin", params: byId, answer: token },
  ({ actor, params }) => revokeToken({ actor, ...params }),
);
