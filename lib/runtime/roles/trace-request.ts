import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { log } from "@/lib/log";
import { enterRequest } from "@/lib/request-id";

const HEADER = "x-request-id";
const PLAIN_ID = /^[\w.:-]{8,64}$/;

/** Gives a request its id, the caller's own if that is plain, and logs the request when it ends. */
export function traceRequest(request: IncomingMessage, response: ServerResponse): void {
  const given = request.headers[HEADER];
  const requestId = typeof given === "string" && PLAIN_ID.test(given) ? given : randomUUID();
  enterRequest(requestId);
  response.setHeader(HEADER, requestId);

  // A query can hold the set-up code, or a customer's name.
  const [path] = (request.url ?? "").split("?");
  const startedAt = performance.now();
  response.once("close", () => {
    const { statusCode: status } = response;
    const line = {
      requestId,
      method: request.method,
      path,
      status,
      ms: Math.round(performance.now() - startedAt),
    };
    // The health check says 503 all through a normal start.
    log[status >= 500 && status !== 503 ? "error" : "info"](line, "Request");
  });
}
