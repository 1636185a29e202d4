import { paging } from "@/app/api/v1/parameters";
import { newToken } from "@/lib/auth/inputs";
import { createToken, listTokens } from "@/lib/auth/tokens";
import { sliceOf } from "@/lib/db/listing";
import { pageByOffset } from "@/lib/http/list";
import { route } from "@/lib/http/route";

export const GET = route({ role: "admin", query: paging }, ({ query }) =>
  pageByOffset(query, async (slice) => sliceOf(await listTokens(), slice)),
);

export const POST = route({ role: "admin", body: newToken, status: 201 }, ({ actor, body }) =>
  createToken({ actor, ...body }),
);
