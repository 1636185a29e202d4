import { z } from "zod";
import { LINEUP_ITSELF } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import { decodeCursor, DEFAULT_LIMIT, pageOf, type List, type Paging } from "@/lib/db/list";
import { containing } from "@/lib/db/text-search";
import { summaryOf, WITH_PARTS, type ChangeSummary } from "./get-change";

export const MADE_BY_LINEUP = { actorKind: LINEUP_ITSELF.kind, actorName: LINEUP_ITSELF.name };

export const changeFilter = z.strictObject({
  olt: z.string().optional(),
  status: z.enum(["scheduled", "running", "confirmed", "partial", "failed", "cancelled"]).optional(),
  /** Words of the summary or the author's name. */
  q: z.string().trim().optional(),
  /** Lineup makes changes of its own, to enforce and to check pay-per-view. `people` are users and tokens. */
  by: z.enum(["people", "lineup", "anyone"]).optional(),
  /** The id of a change, for its undos and retries. */
  follows: z.guid("Give the id of a change.").optional(),
});

/** Newest first. */
export async function listChanges(
  query: z.infer<typeof changeFilter> & Paging,
): Promise<List<ChangeSummary>> {
  const { olt, status, q, by, follows, cursor, limit = DEFAULT_LIMIT } = query;
  const where: Prisma.ChangeWhereInput = {
    status,
    followsId: follows,
    ...(by === "lineup" && MADE_BY_LINEUP),
    ...(by === "people" && { NOT: MADE_BY_LINEUP }),
    ...(olt && { parts: { some: { oltName: olt } } }),
    ...(q && { OR: [{ summary: containing(q) }, { actorName: containing(q) }] }),
  };
  // Ids are UUIDv7, so their order is the order in which changes were made.
  const [found, total] = await Promise.all([
    db().change.findMany({
      where: { ...where, id: { lt: decodeCursor(cursor, z.guid()) } },
      orderBy: { id: "desc" },
      take: limit + 1,
      ...WITH_PARTS,
    }),
    db().change.count({ where }),
  ]);
  const { rows, next } = pageOf(found, limit, ({ id }) => id);
  return { items: rows.map(summaryOf), total, next };
}
