import { paging } from "@/app/api/v1/parameters";
import { newUser } from "@/lib/auth/inputs";
import { createUser, listUsers } from "@/lib/auth/users";
import { sliceOf } from "@/lib/db/offset-list";
import { route } from "@/lib/http/route";
import { user } from "@/lib/openapi/answers/access";
import { listOf } from "@/lib/openapi/answers/common";

export const GET = route(
  { summary: "List users", role: "admin", query: paging, answer: listOf(user) },
  async ({ query }) => sliceOf(await listUsers(), query),
);

export const POST = route(
  {
    summary: "Create a user",
    role: "admin",
    body: newUser,
    status: 201,
    answer: user,
    example: { body: { email: "ana@example.net", role: "operator", password: "choose your own" } },
  },
  ({ actor, body }) => createUser({ actor, ...body }),
);
