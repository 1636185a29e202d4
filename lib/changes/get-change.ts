import { z } from "zod";
import { LINEUP_ITSELF } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import type { ChangeStatus } from "@/lib/db/generated/enums";
import { decodeCursor, DEFAULT_LIMIT, pageOf, type List, type Paging } from "@/lib/db/list";
import { waitUntil } from "@/lib/db/notifications";
import { containing } from "@/lib/db/text-search";
import { LineupError } from "@/lib/errors";
import type { Problem } from "./causes";
import { countsOf, type Counts } from "./counts";
import { isCancellableWhileRunning, isUndoable } from "./follow-ups";
import { waitingReason } from "./waiting-reason";

const PROBLEMS_SHOWN = 10;

export const MADE_BY_LINEUP = { actorKind: LINEUP_ITSELF.kind, actorName: LINEUP_ITSELF.name };

export interface ChangeSummary {
  id: string;
  status: ChangeStatus;
  counts: Counts;
  action: string;
  summary: string;
  actor: { kind: string; name: string };
  createdAt: Date;
  /** When a scheduled change starts, or was to. */
  runAt: Date | null;
  /** Whether it was scheduled in a backup that has been restored, and waits for an admin to release it. */
  held: boolean;
  endedAt: Date | null;
  /** Why a scheduled change could not be recorded when its time came. */
  error: string | null;
  /** The id of the change that this one undoes or retries. */
  follows: string | null;
  /** It is about an ISAM itself, so only an admin may cancel, undo or retry it. */
  isSystem: boolean;
  can: { cancel: boolean; undo: boolean; retry: boolean };
  /** `waiting` says why an OLT's pending targets are not being written. */
  parts: { olt: string; counts: Counts; waiting: string | null }[];
}

export interface ChangeView extends ChangeSummary {
  /** The commonest reasons for which targets failed. */
  problems: (Problem & { count: number })[];
}

const withParts = {
  omit: { request: true },
  include: { parts: { include: { olt: { omit: { traffic: true } } }, orderBy: { oltName: "asc" } } },
} satisfies Prisma.ChangeDefaultArgs;

export async function getChange({
  id,
  waitSeconds = 0,
}: {
  id: string;
  waitSeconds?: number;
}): Promise<ChangeView> {
  const where = { id };
  const missing = new LineupError("not-found", "There is no change with this id.");
  if (!z.guid().safeParse(id).success) throw missing;
  if (waitSeconds > 0) {
    await waitUntil({
      topic: `change:${id.toLowerCase()}`,
      seconds: waitSeconds,
      read: () => db().change.findUnique({ where, select: { endedAt: true } }),
      isDone: (change) => change?.endedAt !== null,
    });
  }
  const change = await db().change.findUnique({ where, ...withParts });
  if (!change) throw missing;
  const summary = summaryOf(change);
  return { ...summary, problems: summary.counts.failed > 0 ? await problemsOf(id) : [] };
}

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
      ...withParts,
    }),
    db().change.count({ where }),
  ]);
  const { rows, next } = pageOf(found, limit, ({ id }) => id);
  return { items: rows.map(summaryOf), total, next };
}

function summaryOf(change: Prisma.ChangeGetPayload<typeof withParts>): ChangeSummary {
  const { status, action } = change;
  const counts = countsOf(change.parts);
  return {
    id: change.id,
    status,
    counts,
    action,
    summary: change.summary,
    actor: { kind: change.actorKind, name: change.actorName },
    createdAt: change.createdAt,
    runAt: change.runAt,
    held: change.held && status === "scheduled",
    endedAt: change.endedAt,
    error: change.error,
    follows: change.followsId,
    isSystem: change.isSystem,
    can: {
      cancel: status === "scheduled" || (status === "running" && isCancellableWhileRunning(change)),
      undo: isUndoable(action) && counts.total > counts.cancelled,
      retry: counts.failed > 0,
    },
    parts: change.parts.map((part) => ({
      olt: part.oltName,
      counts: countsOf([part]),
      waiting: part.pending > 0 && part.olt ? waitingReason(part.olt, change) : null,
    })),
  };
}

function problemsOf(changeId: string): Promise<ChangeView["problems"]> {
  return db().$queryRaw`
    SELECT t.cause, t.detail, count(*)::int AS count
    FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId"
    WHERE p."changeId" = ${changeId}::uuid AND t.status = 'failed'
    GROUP BY t.cause, t.detail ORDER BY count DESC LIMIT ${PROBLEMS_SHOWN}`;
}
