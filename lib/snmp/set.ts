import { SnmpError } from "./errors";
import { runLanes } from "./lanes";
import { varbindBytes, type ErrorStatus, type Reply, type Varbind } from "./pdu";
import { Refusals } from "./refusals";
import type { SnmpSession } from "./session";
import type { SizeLimit } from "./size-limit";

/** Varbinds that must travel in one PDU. */
export interface Assignment {
  varbinds: Varbind[];
  /** Whether it makes its row, so that the row's absence explains no refusal. */
  creates?: boolean;
}

export type SetOutcome =
  | { status: "accepted" | "timed-out" | "unsent" }
  /** `varbind` is the one that the agent blamed, if it blamed one. */
  | { status: "refused" | "uncertain"; error: ErrorStatus; varbind: Varbind | null };

type Slot = Assignment & { outcome: SetOutcome };

const SILENCES_BEFORE_STOPPING = 3;

/**
 * Packs assignments into SETs and finds out what became of each. One packer serves one piece of
 * work, so that it can stop when the OLT has fallen silent. Its calls must not overlap.
 */
export class SetPacker {
  private readonly limit: SizeLimit;
  private refusals: Refusals;
  private silences = 0;
  private largestAnswered = 0;

  constructor(private readonly session: SnmpSession) {
    this.limit = session.limit("set");
    this.refusals = new Refusals(session);
  }

  /** The assignments go in any order, so no two may name the same instance. */
  async send(assignments: Assignment[], what: string): Promise<SetOutcome[]> {
    const slots = assignments.map(({ varbinds, creates }): Slot => ({
      varbinds,
      creates,
      outcome: { status: "unsent" },
    }));
    const { maxOutstanding } = this.session.settings;
    const unsent = (): Slot[] => slots.filter(({ outcome }) => outcome.status === "unsent");
    this.refusals = new Refusals(this.session);
    await runLanes(maxOutstanding, this.batches(slots, what));

    if (this.refusals.suspected) {
      for (const slot of this.refusals.sampleOf(unsent())) {
        if (this.silences < SILENCES_BEFORE_STOPPING) await this.deliver([slot], what, false);
      }
      const error = await this.refusals.verdict();
      if (error) for (const slot of unsent()) slot.outcome = { status: "refused", error, varbind: null };
      this.refusals.clear();
      await runLanes(maxOutstanding, this.batches(unsent(), what));
    }
    return slots.map(({ outcome }) => outcome);
  }

  /** Hands out runs of `slots` that fit the limit as it stands at that moment. */
  private batches(slots: Slot[], what: string, mostSlots = Infinity): () => Promise<void> | null {
    let next = 0;
    return () => {
      const batch: Slot[] = [];
      let [size, bytes, full] = [0, 0, false];
      if (this.silences >= SILENCES_BEFORE_STOPPING || this.refusals.suspected) return null;
      for (let slot = slots[next]; slot && batch.length < mostSlots; slot = slots[++next]) {
        size += slot.varbinds.length;
        bytes += bytesOf(slot);
        full = size > this.limit.size;
        if (batch.length > 0 && (full || bytes > this.session.payloadBytes)) break;
        batch.push(slot);
      }
      return batch.length > 0 ? this.deliver(batch, what, full) : null;
    };
  }

  private async deliver(batch: Slot[], what: string, full: boolean): Promise<void> {
    const varbinds = batch.flatMap((slot) => slot.varbinds);
    const reply = await this.exchange(batch, varbinds, what);
    if (!reply) return;

    const { status: error } = reply;
    const alone = batch.length === 1;
    // SNMPv1 has no commitFailed or undoFailed, and says genErr for them.
    const isUncertain =
      ["commitFailed", "undoFailed"].includes(error) ||
      (error === "genErr" && alone && this.session.version === "1");
    if (error === "noError") {
      this.limit.passed(varbinds.length, full);
      this.refusals.clear();
      settle(batch, { status: "accepted" });
      return;
    }
    if (isUncertain) {
      settle(batch, { status: "uncertain", error, varbind: null });
      return;
    }

    const blamed = error === "tooBig" || error === "genErr" ? undefined : varbinds[reply.errorIndex - 1];
    // authorizationError is about the sender, so one write is as much to blame as another.
    const refused = blamed ?? (alone || error === "authorizationError" ? varbinds[0] : undefined);
    const culprit = refused && batch.find((slot) => slot.varbinds.includes(refused));
    if (!culprit) return this.split(batch, what, error);
    culprit.outcome = { status: "refused", error, varbind: blamed ?? null };
    this.refusals.note(error, refused, culprit.creates ?? false);
    const rest = batch.filter((slot) => slot !== culprit);
    await runLanes(1, this.batches(rest, what));
  }

  /** Sends one PDU. Null when there is no reply, and the batch is then timed out or still unsent. */
  private async exchange(batch: Slot[], varbinds: Varbind[], what: string): Promise<Reply | null> {
    const size = varbinds.length;
    const silencesBefore = this.silences;
    try {
      const reply = await this.session.set(varbinds, what);
      if (reply) {
        this.silences = 0;
        this.largestAnswered = Math.max(this.largestAnswered, size);
        return reply;
      }
    } catch (error) {
      if (!(error instanceof SnmpError) || !error.unreachable) throw error;
      this.silences = SILENCES_BEFORE_STOPPING;
      return null;
    }
    // PDUs that were under way together count as one silence.
    this.silences = Math.max(this.silences, silencesBefore + 1);
    const mayBeTooLarge = size > this.largestAnswered || silencesBefore > 0;
    if (batch.length > 1 && mayBeTooLarge) this.limit.unanswered(size, size / 4);
    settle(batch, { status: "timed-out" });
    return null;
  }

  private async split(batch: Slot[], what: string, error: ErrorStatus): Promise<void> {
    const size = batch.reduce((sum, slot) => sum + slot.varbinds.length, 0);
    if (error === "tooBig") this.limit.refused(size);
    await runLanes(1, this.batches(batch, what, Math.ceil(batch.length / 2)));
    // Any other error was about size only if every part then passed.
    if (error !== "tooBig" && batch.every(({ outcome }) => outcome.status === "accepted"))
      this.limit.refused(size);
  }
}

function settle(batch: Slot[], outcome: SetOutcome): void {
  for (const slot of batch) slot.outcome = outcome;
}

function bytesOf({ varbinds }: Assignment): number {
  return varbinds.reduce(
    (sum, { oid, value }) => sum + varbindBytes(oid, Buffer.isBuffer(value) ? value.length : 4),
    0,
  );
}
