import { z } from "zod";
import { assertRole, type Actor } from "@/lib/auth/actor";
import { actorOfToken } from "@/lib/auth/tokens";
import { LineupError } from "@/lib/errors";
import { parseInput } from "./parse-input";
import { problemResponse } from "./problem";
import { readJson } from "./read-json";
import type { FullyDescribed, RouteSpec } from "./route-spec";

const NOTHING = z.strictObject({});

export interface RouteCall<Params, Query, Body> {
  actor: Actor;
  params: Params;
  query: Query;
  body: Body;
  request: Request;
}

export interface Route {
  (request: Request, context: { params: Promise<unknown> }): Promise<Response>;
  spec: RouteSpec;
}

/** An API route. What the handler returns is sent as JSON, unless it is a Response already. */
export function route<
  Params = undefined,
  Query = undefined,
  Body = undefined,
  Answer = never,
  Result extends Answer | Response = Response,
>(
  spec: RouteSpec<Params, Query, Body, Answer>,
  handler: (call: RouteCall<Params, Query, Body>) => Promise<Result>,
  ..._proof: FullyDescribed<Result, Answer>
): Route {
  async function handle(request: Request, context: { params: Promise<unknown> }): Promise<Response> {
    try {
      const actor = await actorOfToken(bearerToken(request));
      assertRole(actor, spec.role);
      const params = spec.params && parseInput(spec.params, await context.params);
      const query = parseInput(spec.query ?? NOTHING, queryOf(request));
      const body = spec.body && parseInput(spec.body, await readJson(request));
      // A part without a schema has the type undefined, which the compiler cannot see from here.
      const answer = await handler({ actor, params, query, body, request } as RouteCall<Params, Query, Body>);
      return answer instanceof Response ? answer : Response.json(answer, { status: spec.status });
    } catch (error) {
      return problemResponse(error);
    }
  }
  return Object.assign(handle, { spec });
}

function bearerToken(request: Request): string {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (token) return token;
  throw new LineupError("unauthenticated", 'Send an API token in the header "Authorization: Bearer TOKEN".');
}

function queryOf(request: Request): Record<string, string> {
  const query = new Map<string, string>();
  for (const [name, value] of new URL(request.url).searchParams) {
    if (query.has(name)) throw new LineupError("invalid", `The parameter ${name} is given twice.`, name);
    // A read may leave a filter blank, as in `?olt=&q=ana`. A write with a bare `?dryRun` must not go ahead.
    if (value !== "" || request.method !== "GET") query.set(name, value);
  }
  return Object.fromEntries(query);
}
