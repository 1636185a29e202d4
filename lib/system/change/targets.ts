import type { Problem } from "@/lib/changes/causes";
import { countsOf, tallyOf, type Tally } from "@/lib/changes/counts";
import { countEnded, lockChange } from "@/lib/changes/end-targets";
import type { PartPreview } from "@/lib/changes/preview-change";
import type { Database } from "@/lib/db/client";
import { Prisma, type Olt, type TargetStatus } from "@/lib/db/generated/client";
import { waitingReason } from "@/lib/changes/waiting-reason";
import { describeAsamEdit } from "../words";
import { notesOn, risksOf } from "./remarks";
import type { SystemEdit, SystemStep, SystemWrite } from "./system-write";

// The third kind of target, beside a customer's and a channel's. It has a `subject`, and its write for a scope.

export interface SystemTarget extends SystemEdit {
  id: bigint;
  changeId: string;
  partId: number;
  subject: string;
  write: SystemWrite;
  /** How often its SET has been sent. */
  tries: number;
  status: TargetStatus;
  recheckAt: Date | null;
}

type Scope = Pick<SystemTarget, "write" | "tries">;

export function editColumns({
  before,
  after,
}: SystemEdit): Pick<Prisma.ChangeTargetCreateManyInput, "before" | "after"> {
  return { before: before ?? Prisma.DbNull, after: after ?? Prisma.DbNull };
}

export async function recordSystemPart(
  tx: Database,
  { changeId, olt, steps }: { changeId: string; olt: Olt; steps: SystemStep[] },
): Promise<Tally> {
  const tally = tallyOf(steps.map(() => "pending"));
  const data = steps.map(({ subject, write, ...edit }) => ({
    subject,
    scope: { write, tries: 0 } satisfies Scope,
    status: "pending" as const,
    ...editColumns(edit),
  }));
  await tx.changePart.create({
    data: { changeId, oltId: olt.id, oltName: olt.name, ...tally, targets: { createMany: { data } } },
    select: { id: true },
  });
  return tally;
}

export function previewSystemPart(olt: Olt, steps: SystemStep[]): PartPreview {
  return {
    olt: olt.name,
    counts: countsOf([tallyOf(steps.map(({ isRight }) => (isRight ? "unchanged" : "pending")))]),
    waiting: waitingReason(olt, { isSystem: true }),
    notes: steps.flatMap(({ write }) => notesOn(write)).map((text) => ({ text, count: 1 })),
    problems: [],
    edits: steps.flatMap((step) =>
      describeAsamEdit(step).map((line) =>
        step.write.kind === "monitor" ? { ...line, what: step.subject } : line,
      ),
    ),
    risks: [...new Set(steps.flatMap(({ write }) => risksOf(write)))],
  };
}

/** Oldest first. */
export async function loadSystemTargets(
  tx: Database,
  where: Prisma.ChangeTargetWhereInput,
  take?: number,
): Promise<SystemTarget[]> {
  const rows = await tx.changeTarget.findMany({
    where: { ...where, subject: { not: null } },
    include: { part: { select: { changeId: true } } },
    orderBy: { id: "asc" },
    take,
  });
  return rows.map(({ id, partId, part, subject, scope, before, after, status, recheckAt }) => ({
    ...{ id, partId, changeId: part.changeId, subject: subject ?? "", status, recheckAt },
    ...(scope as Scope),
    ...({ before, after } as SystemEdit),
  }));
}

export function pendingOn(oltId: number): Prisma.ChangeTargetWhereInput {
  return { status: "pending", part: { oltId, pending: { gt: 0 }, change: { isSystem: true } } };
}

/** Does nothing to a target that has ended meanwhile. */
export async function endSystemTarget(
  tx: Database,
  { id, changeId, partId }: SystemTarget,
  ending: { status: TargetStatus; cause?: Problem["cause"]; detail?: string },
): Promise<void> {
  await lockChange(tx, changeId);
  const { count } = await tx.changeTarget.updateMany({
    where: { id, status: "pending" },
    data: { cause: null, detail: null, ...ending, recheckAt: null, endedAt: new Date() },
  });
  if (count > 0) await countEnded(tx, { changeId, partId, ended: tallyOf([ending.status]) });
}

/** Returns how many had not been sent yet. */
export async function cancelSystemTargets(tx: Database, changeId: string): Promise<number> {
  const unsent = await loadSystemTargets(tx, { part: { changeId }, status: "pending", sent: false });
  for (const target of unsent) await endSystemTarget(tx, target, { status: "cancelled" });
  return unsent.length;
}

export async function abandonSystemTargets(tx: Database, oltId: number): Promise<void> {
  const gone = {
    status: "failed",
    cause: "unsupported",
    detail: "The OLT no longer answers with ASAM-SYSTEM-MIB.",
  } as const;
  for (const target of await loadSystemTargets(tx, pendingOn(oltId))) await endSystemTarget(tx, target, gone);
}
