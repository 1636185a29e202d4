import { z } from "zod";
import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import { decodeCursor, DEFAULT_LIMIT, pageOf, type List, type Paging } from "@/lib/db/list";
import { containing, wordsOf } from "@/lib/db/text-search";
import { timeInput } from "@/lib/time-input";

export const auditFilter = z.strictObject({
  /** A whole action, such as `olt.add`, or the part before its dot. */
  action: z.string().optional(),
  actorKind: z.enum(["user", "token", "system"]).optional(),
  /** Words of the summary, the subject or the actor's name. */
  q: z.string().trim().optional(),
  since: timeInput.optional(),
  until: timeInput.optional(),
});
export type AuditFilter = z.infer<typeof auditFilter>;

export interface AuditView {
  id: string;
  at: Date;
  actor: { kind: string; name: string };
  action: string;
  subject: string;
  summary: string;
  before: unknown;
  after: unknown;
  changeId: string | null;
  requestId: string | null;
}

/** Newest first. */
export async function listAudit(query: AuditFilter & Paging): Promise<List<AuditView>> {
  const { limit = DEFAULT_LIMIT } = query;
  const where = auditWhere(query);
  const [found, total] = await Promise.all([
    db().auditEntry.findMany({
      where: { ...where, id: { lt: decodeCursor(query.cursor, z.int().min(0)) } },
      orderBy: { id: "desc" },
      take: limit + 1,
    }),
    db().auditEntry.count({ where }),
  ]);
  const { rows, next } = pageOf(found, limit, ({ id }) => Number(id));
  const items = rows.map(
    ({ id, at, actorKind, actorName, action, subject, summary, before, after, changeId, requestId }) => {
      const actor = { kind: actorKind, name: actorName };
      return { id: id.toString(), at, actor, action, subject, summary, before, after, changeId, requestId };
    },
  );
  return { items, total, next };
}

export function auditWhere({ action, actorKind, q, since, until }: AuditFilter): Prisma.AuditEntryWhereInput {
  return {
    actorKind,
    at: { gte: since, lt: until },
    ...(action && { OR: [{ action }, { action: { startsWith: `${action}.` } }] }),
    AND: wordsOf(q)
      .map(containing)
      .map((word) => ({ OR: [{ summary: word }, { subject: word }, { actorName: word }] })),
  };
}
