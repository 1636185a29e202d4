import { paging } from "@/app/api/v1/parameters";
import { newUser } from "@/lib/auth/inputs";
import { createUser, listUsers } from "@/lib/auth/users";
import { sliceOf } from "@/lib/db/listing";
import { pageByOffset } from "@/lib/http/list";
import { route } from "@/lib/http/route";

export const GET = route({ role: "admin", query: paging }, ({ query }) =>
  pageByOffset(query, async (slice) => sliceOf(await listUsers(), slice)),
);

export const POST = route({ role: "admin", body: newUser, status: 201 }, ({ actor, body }) =>
  createUser({ actor, ...body }),
);
