import { db } from "@/lib/db/client";
import type { Channel } from "@/lib/db/generated/client";

export type CatalogEntry = Omit<Channel, "id">;

/** The whole catalogue without its placements, for a form to choose from. */
export function listEntries(): Promise<CatalogEntry[]> {
  return db().$queryRaw`SELECT address, name, number, premium FROM "Channel" ORDER BY number, address::inet`;
}
