import { z } from "zod";
import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import type { ChangeStatus } from "@/lib/db/generated/enums";
import { waitUntil } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import type { Problem } from "./causes";
import { countsOf, type Counts } from "./counts";
import { isCancellableWhileRunning, isUndoable } from "./follow-ups";
import { waitingReason } from "./waiting-reason";

const PROBLEMS_SHOWN = 10;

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

export const WITH_PARTS = {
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
  const change = await db().change.findUnique({ where, ...WITH_PARTS });
  if (!change) throw missing;
  const summary = summaryOf(change);
  return { ...summary, problems: summary.counts.failed > 0 ? await problemsOf(id) : [] };
}

export function summaryOf(change: Prisma.ChangeGetPayload<typeof WITH_PARTS>): ChangeSummary {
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
