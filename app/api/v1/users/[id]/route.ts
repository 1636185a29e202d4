import { byId } from "@/app/api/v1/parameters";
import { userEdit } from "@/lib/auth/inputs";
import { editUser } from "@/lib/auth/users";
import { route } from "@/lib/http/route";
import { user } from "@/lib/openapi/answers/access";

export const PATCH = route(
  {
    summary: "Edit a user",
    role: "admin",
    params: byId,
    body: userEdit,
    answer: user,
    example: { body: { role: "viewer" } },
  },
  ({ actor, params, body }) => editUser({ actor, ...params, ...body }),
);
