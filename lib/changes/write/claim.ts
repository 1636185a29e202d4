import { db } from "@/lib/db/client";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { addClaim, endedAmong } from "../claims";
import { lockChange } from "../end-targets";
import { Attempts } from "./attempts";
import type { Slice, Target } from "./next-slice";

export interface TargetJob {
  target: Target;
  attempts: Attempts;
  /** Whether this job has written to the row. */
  claimed: boolean;
}

/** A write that times out is sent again only after a read, so even `retries: 0` allows one more. */
export function maxTriesFor(visit: OltVisit): number {
  return Math.max(2, visit.settings.retries + 1);
}

export function jobFor(visit: OltVisit, target: Target): TargetJob {
  // A target whose writes all went unanswered has had its retries, and gets one last try after settling.
  const maxTries = target.cause === "unanswered" ? 1 : maxTriesFor(visit);
  return { target, attempts: new Attempts(maxTries), claimed: false };
}

/**
 * Notes in the database that these targets are about to be written, and returns those that were not
 * cancelled first. If the worker dies now, they wait out the settling time and are then read again.
 */
export async function claim<Job extends TargetJob>(
  visit: OltVisit,
  slice: Slice,
  jobs: Job[],
): Promise<Job[]> {
  const fresh = jobs.filter(({ claimed, target }) => !claimed && target.status === "pending");
  const won = new Set(
    fresh.length > 0
      ? await markSent(
          visit,
          slice,
          fresh.map(({ target }) => target.id),
        )
      : [],
  );
  for (const { target } of fresh) target.sent ||= won.has(target.id);
  for (const job of jobs) job.claimed ||= job.target.status !== "pending" || won.has(job.target.id);
  return jobs.filter(({ claimed }) => claimed);
}

async function markSent(visit: OltVisit, slice: Slice, targetIds: string[]): Promise<string[]> {
  const { changeId, partId, kind } = slice;
  const settlesAt = new Date(Date.now() + visit.settings.settleMs);
  slice.claimIds.push(await addClaim(db(), { partId, targetIds, settlesAt }));
  // A cancellation either came before the claim and shows here, or it has seen the claim.
  const ended = await endedAmong(db(), targetIds);
  const won = targetIds.filter((id) => !ended.has(id));
  if (kind === "channels" && won.length > 0) {
    await db().$transaction(async (tx) => {
      await lockChange(tx, changeId);
      // Moving a key writes to the customers whose intent changed along with the channel's.
      await tx.$executeRaw`
        UPDATE "ChangeTarget" SET sent = TRUE
        WHERE "partId" = ${partId} AND status = 'pending' AND address IS NULL AND scope->>'keys' IS NOT NULL`;
    });
  }
  return won;
}
