import type { z } from "zod";
import type { Actor, Role } from "@/lib/auth/actor";
import { LineupError } from "@/lib/errors";
import { parseInput } from "./parse-input";
import { problemResponse } from "./problem";
import { signedInActor } from "./signed-in-actor";

type Handler = (request: Request, context: { params: Promise<unknown> }) => Promise<Response>;

/**
 * A server action for a body that is too large for one: the same checks of session, role and origin.
 * `input` takes the path's and the query's parameters. Keep the route under /api, which proxy.ts does not buffer.
 */
export function browserRoute<Schema extends z.ZodType>(
  { role, input: schema }: { role: Role; input: Schema },
  handler: (call: { actor: Actor; input: z.output<Schema>; request: Request }) => Promise<unknown>,
): Handler {
  return async (request, context) => {
    try {
      const actor = await signedInActor(role);
      const query = Object.fromEntries(new URL(request.url).searchParams);
      const input = parseInput(schema, Object.assign(query, await context.params));
      assertOwnOrigin(request.headers);
      return Response.json(await handler({ actor, input, request }));
    } catch (error) {
      return problemResponse(error);
    }
  };
}

/** The session's cookie also comes along from a page on another port or subdomain. */
function assertOwnOrigin(headers: Headers): void {
  const origin = headers.get("origin") ?? "";
  const host = (headers.get("x-forwarded-host") ?? headers.get("host"))?.split(",")[0]?.trim();
  if (URL.canParse(origin) && new URL(origin).host === host) return;
  throw new LineupError("forbidden", "This request did not come from one of Lineup's pages.");
}
