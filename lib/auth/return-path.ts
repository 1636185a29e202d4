/** Set by proxy.ts, since a server component cannot see the URL that it is rendered for. */
export const PATH_HEADER = "x-lineup-path";

const BASE = "http://lineup.invalid";

/** Where to go after signing in. Anything that would leave Lineup becomes the overview. */
export function returnPath(wanted: unknown): string {
  if (typeof wanted !== "string" || !URL.canParse(wanted, BASE)) return "/";
  const url = new URL(wanted, BASE);
  return url.origin === BASE && !url.pathname.startsWith("//") ? url.pathname + url.search : "/";
}
