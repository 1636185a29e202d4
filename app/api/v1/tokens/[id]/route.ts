import { byId } from "@/app/api/v1/parameters";
import { revokeToken } from "@/lib/auth/tokens";
import { route } from "@/lib/http/route";

export const DELETE = route({ role: "admin", params: byId }, ({ actor, params }) =>
  revokeToken({ actor, ...params }),
);
