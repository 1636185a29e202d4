import { z } from "zod";
import { decodeCursor, DEFAULT_LIMIT, encodeCursor, type List, type Paging } from "./list";

// Paging by position, for lists that are short or seldom change.

export function windowOf({ cursor, limit = DEFAULT_LIMIT }: Paging): { skip: number; take: number } {
  return { skip: decodeCursor(cursor, z.int32().min(0)) ?? 0, take: limit };
}

/** `items` are those in `windowOf(paging)`. */
export function listAt<Item>(paging: Paging, { items, total }: { items: Item[]; total: number }): List<Item> {
  const end = windowOf(paging).skip + items.length;
  return { items, total, next: end < total ? encodeCursor(end) : null };
}

/** For lists that are filtered and sorted in memory. */
export function sliceOf<Item>(all: Item[], paging: Paging): List<Item> {
  const { skip, take } = windowOf(paging);
  return listAt(paging, { items: all.slice(skip, skip + take), total: all.length });
}
