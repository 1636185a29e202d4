export type SearchParams = Record<string, string | string[] | undefined>;

/** A page's search parameters, with the first value of each and without the empty ones. */
export type FlatParams = Partial<Record<string, string>>;

export function flattenParams(params: SearchParams): FlatParams {
  const firsts = Object.entries(params).map(
    ([name, value]) => [name, Array.isArray(value) ? value[0] : value] as const,
  );
  // Postgres refuses a NUL in any text that it is asked about.
  return Object.fromEntries(
    firsts.flatMap(([name, value]) => (value ? [[name, value.replaceAll("\0", "")]] : [])),
  );
}

/** The page that `Pager` asked for, counted from 1. */
export function pageNumber(page: string | null | undefined): number {
  return page && /^[1-9]\d{0,6}$/.test(page) ? Number(page) : 1;
}

/** Next hands a page its path's segments still percent-encoded. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
