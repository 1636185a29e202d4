import { nullIfUnanswered } from "./errors";
import { readRefusedError } from "./failures";
import { runLanes } from "./lanes";
import { TAG, varbindBytes, type Reply, type Varbind } from "./pdu";
import type { SnmpSession } from "./session";

export interface Wanted {
  oid: string;
  /** The most that its value is expected to take. */
  valueBytes: number;
  /** The name under which a walk may have found it slow. */
  column?: string;
}

type Slot = Omit<Wanted, "column"> & { position: number };

/**
 * Reads any number of instances in as few GETs as the agent allows, and answers in the order asked.
 * What is missing comes as an exception varbind; SNMPv1 has none, so there it is `noSuchInstance`.
 */
export async function getMany(session: SnmpSession, wanted: Wanted[], what: string): Promise<Varbind[]> {
  const limit = session.limit("get");
  const found = wanted.map(({ oid }): Varbind => ({ oid, type: TAG.noSuchInstance, value: null }));
  let waitMs = session.waitFor([...new Set(wanted.map(({ column = "" }) => column))]);
  let sizeIsToBlame = false;

  /** Hands out runs of `slots` that fit the limit as it stands at that moment. */
  function packer(slots: Slot[], most = Infinity): () => Promise<void> | null {
    let start = 0;
    return () => {
      const batch: Slot[] = [];
      let bytes = 0;
      for (
        let slot = slots[start];
        slot && batch.length < Math.min(most, limit.size);
        slot = slots[++start]
      ) {
        bytes += varbindBytes(slot.oid, slot.valueBytes);
        if (bytes > session.payloadBytes && batch.length > 0) break;
        batch.push(slot);
      }
      return batch.length > 0 ? fetch(batch) : null;
    };
  }

  /** Null when the request goes unanswered although the OLT is there. */
  async function ask(batch: Slot[]): Promise<Reply | null> {
    const request = { operation: "get" as const, oids: batch.map(({ oid }) => oid), what };
    const isTrial = limit.isTrial(batch.length);
    const reply = await session
      .read(request, { waitMs, retries: isTrial ? 0 : undefined })
      .catch(nullIfUnanswered);
    if (reply || isTrial || (sizeIsToBlame && batch.length > 1)) return reply;

    // It may be slow and not too large. A request that cannot be split has no other hope.
    const patience = { waitMs: Math.max(waitMs, session.patientWaitMs) };
    const late = await (batch.length === 1
      ? session.read(request, patience)
      : session.read(request, { ...patience, retries: 0 }).catch(nullIfUnanswered));
    if (late) waitMs = Math.max(waitMs, 2 * late.ms);
    else sizeIsToBlame = true;
    return late;
  }

  async function fetch(batch: Slot[]): Promise<void> {
    const reply = await ask(batch);
    if (reply?.status === "noError") {
      limit.passed(batch.length, batch.length >= limit.size);
      batch.forEach(({ position }, i) => {
        const varbind = reply.varbinds[i];
        if (varbind) found[position] = varbind;
      });
    } else if (reply?.status === "noSuchName" && (batch.length === 1 || batch[reply.errorIndex - 1])) {
      const rest = batch.length === 1 ? [] : batch.toSpliced(reply.errorIndex - 1, 1);
      await runLanes(1, packer(rest));
    } else if (reply && (batch.length === 1 || !["tooBig", "genErr", "noSuchName"].includes(reply.status))) {
      throw readRefusedError(session.target, what, reply.status);
    } else {
      if (!reply) limit.unanswered(batch.length, batch.length / 4);
      if (reply?.status === "tooBig") limit.refused(batch.length);
      await runLanes(1, packer(batch, Math.ceil(batch.length / 2)));
      // Every part could be read, so genErr was about size.
      if (reply?.status === "genErr") limit.refused(batch.length);
    }
  }

  const slots = wanted.map(({ oid, valueBytes }, position) => ({ oid, valueBytes, position }));
  await runLanes(session.settings.maxOutstanding, packer(slots));
  return found;
}
