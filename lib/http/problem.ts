import { STATUS_CODES } from "node:http";
import type { Failure } from "./action-result";
import { describeFailure } from "./describe-failure";

export const STATUS: Record<Failure["code"], number> = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  invalid: 422,
  internal: 500,
  unavailable: 503,
};

/** An RFC 9457 problem document. `more` adds members to it. */
export function problemResponse(error: unknown, more: object = {}): Response {
  const { code, message, fieldErrors } = describeFailure(error);
  const status = STATUS[code];
  const errors = Object.entries(fieldErrors).map(([field, detail]) => ({ field, detail }));

  const headers = new Headers({ "content-type": "application/problem+json" });
  if (code === "unauthenticated") headers.set("www-authenticate", "Bearer");
  const problem = {
    type: "about:blank",
    title: STATUS_CODES[status],
    status,
    detail: message,
    code,
    ...more,
  };
  return Response.json(errors.length > 0 ? { ...problem, errors } : problem, { status, headers });
}
