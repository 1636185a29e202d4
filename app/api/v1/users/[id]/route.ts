import { byId } from "@/app/api/v1/parameters";
import { userEdit } from "@/lib/auth/inputs";
import { editUser } from "@/lib/auth/users";
import { route } from "@/lib/http/route";

export const PATCH = route({ role: "admin", params: byId, body: userEdit }, ({ actor, params, body }) =>
  editUser({ actor, ...params, ...body }),
);
