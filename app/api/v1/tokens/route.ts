import { paging } from "@/app/api/v1/parameters";
import { newToken } from "@/lib/auth/inputs";
import { createToken, listTokens } from "@/lib/auth/tokens";
import { sliceOf } from "@/lib/db/offset-list";
import { route } from "@/lib/http/route";
import { createdToken, token } from "@/lib/openapi/answers/access";
import { listOf } from "@/lib/openapi/answers/common";

export const GET = route(
  { summary: "List tokens", role: "admin", query: paging, answer: listOf(token) },
  async ({ query }) => sliceOf(await listTokens(), query),
);

export const POST = route(
  {
    summary: "Create a token",
    role: "admin",
    body: newToken,
    status: 201,
    answer: createdToken,
    example: { body: { name: "Billing", role: "operator" } },
  },
  ({ actor, body }) => createToken({ actor, ...body }),
);
