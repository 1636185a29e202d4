import type { TargetStatus } from "@/lib/db/generated/enums";
import { isChangeInItself } from "../edit";
import type { TargetJob } from "./claim";
import type { Obstacle } from "./rounds";

export interface Result extends TargetJob {
  /** Why the row is not right. Absent when the OLT has shown that it is. */
  obstacle?: Obstacle;
  /** What to add to the target's detail when the row is right. */
  remark?: string;
}

export interface Verdict {
  status: TargetStatus;
  cause: string | null;
  detail: string | null;
  recheckAt: Date | null;
}

/** What becomes of a target after one go at its row. `settledAt` is when a late write will have landed. */
export function verdictOn({ target, attempts, obstacle, remark }: Result, settledAt: Date): Verdict {
  const recheckAt = attempts.mayLandLate ? settledAt : null;
  if (target.status !== "pending") {
    // A recheck changes no verdict. It is repeated only while writes get through, or it would never end.
    const { status, cause, detail } = target;
    return { status, cause, detail, recheckAt: obstacle ? (obstacle.until ?? null) : recheckAt };
  }
  if (obstacle) {
    const { cause, detail } = obstacle;
    const mayYetLand = cause === "unanswered" && target.cause !== "unanswered";
    const until = obstacle.until ?? (mayYetLand ? settledAt : null);
    return { status: until ? "pending" : "failed", cause, detail, recheckAt: until ?? recheckAt };
  }
  const notes = [target.cause === null ? target.detail : null, remark].filter(Boolean).join(" ");
  return {
    status: target.sent || isChangeInItself(target.after, target.scope) ? "confirmed" : "unchanged",
    cause: null,
    detail: notes === "" ? null : notes,
    recheckAt,
  };
}
