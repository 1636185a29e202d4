export function wordsOf(query: string | undefined): string[] {
  return query?.split(/\s+/).filter(Boolean) ?? [];
}

/** Whether each word of the query occurs in one of the values, in any case. */
export function matchesWords(
  query: string | undefined,
  values: (string | number | null | undefined)[],
): boolean {
  const text = values.join("\n").toLowerCase();
  return wordsOf(query).every((word) => text.includes(word.toLowerCase()));
}

/** Prisma passes `%` and `_` on to LIKE as wildcards. */
export function containing(word: string): { contains: string; mode: "insensitive" } {
  return { contains: word.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}

/** The same for ILIKE in SQL. */
export function patternContaining(word: string): string {
  return `%${containing(word).contains}%`;
}

/** Sorts "olt-2" before "olt-10", and 239.1.1.2 before 239.1.1.10. */
export const naturalOrder = new Intl.Collator("en", { numeric: true });
