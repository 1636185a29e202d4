import { paging } from "@/app/api/v1/parameters";
import { newUser } from "@/lib/auth/inputs";
import { createUser, listUsers } from "@/lib/auth/users";
import { sliceOf } from "@/lib/db/offset-list";
import { route } from "@/lib/http/route";

export const GET = route({ role: "admin", query: paging }, async ({ query }) =>
  sliceOf(await listUsers(), query),
);

export const POST = route({ role: "admin", body: newUser, status: 201 }, ({ actor, body }) =>
  createUser({ actor, ...body }),
);
