import { createHash } from "node:crypto";
import type { Actor } from "@/lib/auth/actor";
import { db, type Database } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { getChange, type ChangeView } from "./get-change";
import { recordChange } from "./record/record-change";
import type { ChangeRequest } from "./request";

/** A longer request is a list of rows, and the change's targets say the same. */
const LONGEST_KEPT_REQUEST = 64 * 1024;

export interface Submission {
  actor: Actor;
  request: ChangeRequest;
  /** Submitting the same request under the same key again gives the first change back. */
  idempotencyKey?: string;
  /** Answer when the change ends, or after this long. */
  waitSeconds?: number;
}

export async function submitChange(submission: Submission): Promise<ChangeView & { repeated: boolean }> {
  const { id, repeated } = await db().$transaction((tx) => createChange(tx, submission));
  return { ...(await getChange({ id, waitSeconds: submission.waitSeconds })), repeated };
}

async function createChange(
  tx: Database,
  submission: Submission,
): Promise<{ id: string; repeated: boolean }> {
  const { actor, request } = submission;
  const json = JSON.stringify(request);
  const fingerprint = sha256(json);
  // Keys belong to their sender, so two billing systems can both count from 1.
  const idempotencyKey =
    submission.idempotencyKey === undefined
      ? null
      : sha256(`${actor.kind} ${actor.id ?? ""} ${submission.idempotencyKey}`);
  const earlier = idempotencyKey === null ? null : await findEarlier(tx, { idempotencyKey, fingerprint });
  if (earlier !== null) return { id: earlier, repeated: true };

  const { id } = await tx.change.create({
    data: {
      action: request.action,
      request: json.length > LONGEST_KEPT_REQUEST ? { action: request.action } : request,
      fingerprint,
      idempotencyKey,
      summary: "",
      status: "running",
      actorKind: actor.kind,
      actorId: actor.id,
      actorName: actor.name,
    },
    select: { id: true },
  });
  await recordChange(tx, { id, actor, request });
  return { id, repeated: false };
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
