/** An object identifier, or a part of one, as its arcs. */
export type Oid = readonly number[];

export function parseOid(dotted: string): Oid {
  return dotted.split(".").map(Number);
}

/** Lexicographic order, in which a prefix comes before whatever extends it. */
export function compareOids(a: Oid, b: Oid): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) if (a[i] !== b[i]) return (a[i] ?? 0) - (b[i] ?? 0);
  return a.length - b.length;
}

/** What follows `prefix` in `oid`, or null when `oid` lies elsewhere. */
export function instanceUnder(prefix: Oid, oid: Oid): Oid | null {
  for (let i = prefix.length - 1; i >= 0; i--) if (oid[i] !== prefix[i]) return null;
  return oid.slice(prefix.length);
}
