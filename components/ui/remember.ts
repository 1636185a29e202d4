const YEAR_SECONDS = 365 * 24 * 3600;

/** Keeps a preference in a cookie, so that the server renders the next page with it. */
export function remember(name: string, value: string): void {
  document.cookie = `${name}=${encodeURIComponent(value)}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}
