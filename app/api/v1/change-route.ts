import { z } from "zod";
import { previewChange } from "@/lib/changes/preview-change";
import type { ChangeRequest } from "@/lib/changes/request";
import { submitChange } from "@/lib/changes/submit-change";
import { LineupError } from "@/lib/errors";
import { route, type Route, type RouteCall } from "@/lib/http/route";
import { MAX_KEY_LENGTH, type RouteSpec } from "@/lib/http/route-spec";
import { change, forecast } from "@/lib/openapi/answers/changes";
import { timeInput } from "@/lib/time-input";
import { waiting } from "./parameters";

export const changeQuery = waiting.extend({
  dryRun: z
    .stringbool("Must be true or false.")
    .optional()
    .describe("Answers with a forecast, and records nothing."),
  runAt: timeInput
    .transform((time) => new Date(time))
    .optional()
    .describe("Schedules the change. Write the `+` of an offset as `%2B`."),
});

interface ChangeRouteSpec<Params, Body> extends Omit<
  RouteSpec<Params, never, Body>,
  "query" | "status" | "answer"
> {
  /**
   * Throws if the path names nothing. It is asked only once the request has been turned down, so that
   * a removal repeated under its `Idempotency-Key` still gets its change back.
   */
  check?: (params: Params) => Promise<unknown>;
}

/** A route that writes to OLTs. It only says what to ask for, and gets `dryRun`, `wait`, `runAt` and `Idempotency-Key`. */
export function changeRoute<Params = undefined, Body = undefined>(
  { check, ...spec }: ChangeRouteSpec<Params, Body>,
  requestOf: (call: { params: Params; body: Body }) => ChangeRequest | Promise<ChangeRequest>,
): Route {
  return route({ ...spec, query: changeQuery, status: 201, answer: change, forecast }, async (call) => {
    try {
      return await answerWithChange(call, () => requestOf(call));
    } catch (error) {
      if (error instanceof LineupError) await check?.(call.params);
      throw error;
    }
  });
}

/** For a route with parameters of its own. `more` goes into the answer beside the change. */
export async function answerWithChange(
  { actor, query, request: { headers } }: RouteCall<unknown, z.infer<typeof changeQuery>, unknown>,
  requestOf: () => ChangeRequest | Promise<ChangeRequest>,
  more: object = {},
): Promise<Response> {
  const idempotencyKey = idempotencyKeyOf(headers);
  const request = await requestOf();
  if (query.dryRun) {
    const preview: z.infer<typeof forecast> = await previewChange({ actor, request });
    return Response.json({ ...preview, ...more });
  }

  const { repeated, ...made } = await submitChange({
    actor,
    request,
    idempotencyKey,
    runAt: query.runAt,
    waitSeconds: query.wait,
  });
  return Response.json(
    { ...(made satisfies z.infer<typeof change>), ...more },
    { status: repeated ? 200 : 201 },
  );
}

function idempotencyKeyOf(headers: Headers): string | undefined {
  const key = headers.get("idempotency-key");
  if (key === "" || (key && key.length > MAX_KEY_LENGTH)) {
    throw new LineupError("invalid", `An Idempotency-Key has 1 to ${MAX_KEY_LENGTH} characters.`);
  }
  return key ?? undefined;
}
