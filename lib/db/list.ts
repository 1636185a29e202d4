import { z } from "zod";
import { LineupError } from "@/lib/errors";

export const DEFAULT_LIMIT = 50;
export const MAX_LIMIT = 1000;

/** The paging parameters that every list takes. */
export const listFields = {
  limit: z.coerce.number().int().min(1).max(MAX_LIMIT).optional().describe(`${DEFAULT_LIMIT} unless given.`),
  cursor: z.string().max(2000).optional().describe("The `next` of the page before."),
};
export interface Paging {
  limit?: number;
  cursor?: string;
}

export interface List<Item> {
  items: Item[];
  total: number;
  /** The cursor of the next page, or null on the last. */
  next: string | null;
}

export function encodeCursor(position: unknown): string {
  return Buffer.from(JSON.stringify(position)).toString("base64url");
}

export function decodeCursor<Position>(
  cursor: string | undefined,
  position: z.ZodType<Position>,
): Position | undefined {
  if (cursor === undefined) return undefined;
  try {
    return position.parse(JSON.parse(Buffer.from(cursor, "base64url").toString()));
  } catch {
    throw new LineupError("invalid", "The cursor is not one that this list gave as next.", "cursor");
  }
}

/** Cuts `limit + 1` fetched rows down to a page. The spare row only shows that there is more. */
export function pageOf<Row>(
  rows: Row[],
  limit: number,
  positionOf: (row: Row) => unknown,
): { rows: Row[]; next: string | null } {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { rows: rows.slice(0, limit), next: last === undefined ? null : encodeCursor(positionOf(last)) };
}
