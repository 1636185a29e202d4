import { createHash } from "node:crypto";
import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db, type Database } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { admitSystemChange, assertConfirmed } from "@/lib/system/change/admit";
import { getChange, type ChangeView } from "./get-change";
import { previewChange } from "./preview-change";
import { recordChange } from "./record/record-change";
import type { ChangeRequest } from "./request";

/** A longer request is a list of rows, and the change's targets say the same. */
const LONGEST_KEPT_REQUEST = 64 * 1024;

export interface Submission {
  actor: Actor;
  request: ChangeRequest;
  /** Submitting the same request under the same key again gives the first change back. */
  idempotencyKey?: string;
  /** Plan and record it at this time instead of now. */
  runAt?: Date;
  /** Answer when the change ends, or after this long. */
  waitSeconds?: number;
}

export async function submitChange(submission: Submission): Promise<ChangeView & { repeated: boolean }> {
  const { actor, request, runAt } = submission;
  // What would be turned down now is turned down now, and not in the night.
  const forecast = runAt && (await previewChange({ actor, request }));
  assertConfirmed(request, forecast?.confirm);
  const { id, repeated } = await db().$transaction((tx) => createChange(tx, submission, forecast?.summary));
  return { ...(await getChange({ id, waitSeconds: submission.waitSeconds })), repeated };
}

/** For a caller that has more to do in the same transaction. */
export async function createChange(
  tx: Database,
  submission: Submission,
  summary = "",
): Promise<{ id: string; repeated: boolean }> {
  const { actor, request, runAt } = submission;
  const json = JSON.stringify(request);
  const fingerprint = sha256(`${json} ${runAt?.toISOString() ?? ""}`);
  // Keys belong to their sender, so two billing systems can both count from 1.
  const idempotencyKey =
    submission.idempotencyKey === undefined
      ? null
      : sha256(`${actor.kind} ${actor.id ?? ""} ${submission.idempotencyKey}`);
  const earlier = idempotencyKey === null ? null : await findEarlier(tx, { idempotencyKey, fingerprint });
  if (earlier !== null) return { id: earlier, repeated: true };

  if (runAt && runAt <= new Date()) throw new LineupError("invalid", "That time has passed.", "runAt");

  const { id } = await tx.change.create({
    data: {
      action: request.action,
      request: json.length > LONGEST_KEPT_REQUEST && !runAt ? abridged(request) : request,
      fingerprint,
      idempotencyKey,
      summary,
      status: runAt ? "scheduled" : "running",
      runAt,
      followsId: "change" in request ? request.change : null,
      isSystem: await admitSystemChange(tx, submission),
      actorKind: actor.kind,
      actorId: actor.id,
      actorName: actor.name,
    },
    select: { id: true },
  });
  if (runAt) {
    const after = { runAt: runAt.toISOString() };
    await recordAudit(tx, {
      actor,
      action: "change.schedule",
      subject: summary,
      summary: `Schedule: ${summary}`,
      after,
      changeId: id,
    });
    await notify(tx, `change:${id}`);
  } else {
    await recordChange(tx, { id, actor, request });
  }
  return { id, repeated: false };
}

/** Each list is cut to its first row, which leaves a valid request that still says what was asked of each. */
function abridged(request: ChangeRequest): Prisma.InputJsonObject {
  const isRowList = (field: string): boolean => ["customers", "except", "rows", "moves"].includes(field);
  const fields = Object.entries<unknown>(request).map(([field, value]) => [
    field,
    isRowList(field) && Array.isArray(value) ? value.slice(0, 1) : value,
  ]);
  return Object.fromEntries(fields) as Prisma.InputJsonObject;
}

async function findEarlier(
  tx: Database,
  { idempotencyKey, fingerprint }: { idempotencyKey: string; fingerprint: string },
): Promise<string | null> {
  // A repeat that arrives while the first is still being recorded waits here for it.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${idempotencyKey}, 0))`;
  const earlier = await tx.change.findUnique({
    where: { idempotencyKey },
    select: { id: true, fingerprint: true },
  });
  if (earlier && earlier.fingerprint !== fingerprint) {
    throw new LineupError("invalid", "This Idempotency-Key was used before for a different request.");
  }
  return earlier?.id ?? null;
}

function sha256(text: string): string {
  return createHash("sha256").update(text).digest("base64url");
}
