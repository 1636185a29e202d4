import type { RouteSpec } from "@/lib/http/route-spec";
import { withQuery } from "@/lib/paths";
import { API_ROOT } from "./document";
import { JSON_TYPE } from "./media-types";
import { PATH_PARAMETERS } from "./sample";

export interface Endpoint {
  method: string;
  /** Under the API's root, with `{name}` for a parameter. */
  path: string;
  spec: RouteSpec;
}

export function pathParameter(path: string, name: string): { description: string; example: string | number } {
  const tail = new RegExp(`[^/]+/\\{${name}\\}`).exec(path)?.[0] ?? name;
  const parameter = PATH_PARAMETERS[tail];
  if (!parameter) throw new Error(`PATH_PARAMETERS lacks ${tail}.`);
  return parameter;
}

function examplePath(path: string): string {
  return path.replace(/\{(\w+)\}/g, (_, name: string) => String(pathParameter(path, name).example));
}

/** For a shell in which `$LINEUP` is the console's address and `$TOKEN` a token. */
export function curlExample({ method, path, spec }: Endpoint): string {
  const { example = {}, forecast, upload, answer } = spec;
  const url = withQuery(`$LINEUP${API_ROOT}${examplePath(path)}`, {
    ...example.query,
    wait: forecast ? 30 : example.query?.wait,
  });
  const body = example.body && JSON.stringify(example.body).replaceAll("'", "'\\''");
  return [
    `curl -sS${answer ? "" : " -OJ"}${method === "GET" ? "" : ` -X ${method}`} "${url}"`,
    '-H "Authorization: Bearer $TOKEN"',
    example.idempotencyKey && `-H "Idempotency-Key: ${example.idempotencyKey}"`,
    body && `-H "Content-Type: ${JSON_TYPE}"`,
    body && `-d '${body}'`,
    upload && `--data-binary @${upload}`,
  ]
    .filter(Boolean)
    .join(" \\\n  ");
}
