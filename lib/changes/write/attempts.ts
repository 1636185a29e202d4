import type { RowWrite, WriteOutcome } from "@/lib/olt/rows";
import type { Problem } from "../causes";

export const NOT_APPLIED: Problem = {
  cause: "not-applied",
  detail: "The OLT accepted the write, but reading the row back shows that it had no effect.",
};

export const UNANSWERED: Problem = {
  cause: "unanswered",
  detail:
    "The OLT answers reads but did not answer this write. Check its write community, or the user's write access.",
};

/** What has been sent to one row. It decides whether a write that is still owed may be sent again. */
export class Attempts {
  /** A write went unanswered, and so may land after the row has been read back. */
  mayLandLate = false;
  /** That write carried more than the change named, and would put all of it back. */
  mayOverwriteLate = false;
  private readonly tries = new Map<string, number>();
  private readonly givenUp = new Map<string, Problem>();

  constructor(private readonly maxTries: number) {}

  /** Why this write is not to be sent again, if it is not. */
  problemWith(write: RowWrite): Problem | undefined {
    return this.givenUp.get(idOf(write));
  }

  untried(writes: RowWrite[]): RowWrite[] {
    return writes.filter((write) => !this.problemWith(write));
  }

  note(write: RowWrite, outcome: WriteOutcome): void {
    const id = idOf(write);
    if (write.kind === "link" || write.kind === "unlink") this.forgetTriggers();
    if (outcome.status === "accepted") {
      // This is only ever reported if the write is still owed after the read-back.
      this.givenUp.set(id, NOT_APPLIED);
      return;
    }
    if (outcome.status === "timed-out") {
      this.mayLandLate = true;
      this.mayOverwriteLate ||= write.kind === "bitmap" || write.kind === "create-customer";
    }
    const tries = (this.tries.get(id) ?? 0) + 1;
    this.tries.set(id, tries);
    if (outcome.status !== "refused" && tries < this.maxTries) return;
    this.givenUp.set(id, "reason" in outcome ? { cause: "refused", detail: outcome.reason } : UNANSWERED);
  }

  /** Linking or unlinking may undo a trigger that worked, which must then be sent again. */
  private forgetTriggers(): void {
    for (const [id, problem] of this.givenUp) {
      if (problem === NOT_APPLIED && !id.includes("link ")) this.givenUp.delete(id);
    }
  }
}

function idOf(write: RowWrite): string {
  if (write.kind === "bitmap") return `bitmap ${write.bitmap}`;
  if ("entryId" in write) return `${write.kind} ${write.entryId}`;
  return "address" in write ? `${write.kind} ${write.address}` : write.kind;
}
