import { paging } from "@/app/api/v1/parameters";
import { newToken } from "@/lib/auth/inputs";
import { createToken, listTokens } from "@/lib/auth/tokens";
import { sliceOf } from "@/lib/db/offset-list";
import { route } from "@/lib/http/route";

export const GET = route({ role: "admin", query: paging }, async ({ query }) =>
  sliceOf(await listTokens(), query),
);

export const POST = route({ role: "admin", body: newToken, status: 201 }, ({ actor, body }) =>
  createToken({ actor, ...body }),
);
