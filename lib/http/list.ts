import { z } from "zod";
import { decodeCursor, DEFAULT_LIMIT, encodeCursor, type List, type Paging } from "@/lib/db/list";
import type { Listing, Slice } from "@/lib/db/listing";

/** Gives a list that is read by offset the API's `limit`, `cursor` and `next`. */
export async function pageByOffset<Item>(
  { limit = DEFAULT_LIMIT, cursor }: Paging,
  read: (slice: Slice) => Promise<Listing<Item>>,
): Promise<List<Item>> {
  const offset = decodeCursor(cursor, z.int32().min(0)) ?? 0;
  const { items, total } = await read({ offset, limit });
  return { items, total, next: offset + limit < total ? encodeCursor(offset + limit) : null };
}
