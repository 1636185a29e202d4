import { SetPacker, type SetOutcome } from "@/lib/snmp/set";
import { createRows, type Creation } from "./create-rows";
import { encodeWrite, type EncodedWrite } from "./encode-writes";
import type { OltLink } from "./link";
import { reasonOf } from "./refusal-reason";
import type { RowWrite, WriteOutcome } from "./rows";

/**
 * Sends writes in as few SETs as the OLT takes, and gives an outcome for each. Writes to one row
 * keep their order, and so do writes to different tables. Nothing is sent twice after a timeout.
 * Throws only when the session is closed or aborted.
 */
export async function writeRows({ session, dialect }: OltLink, writes: RowWrite[]): Promise<WriteOutcome[]> {
  const encoded = writes.map((write) => encodeWrite(dialect, write, session.learned.createAndWait));
  const packer = new SetPacker(session);
  const outcomes = new Map<EncodedWrite, SetOutcome>();
  const rowsInDoubt = new Set<string>();

  for (const all of roundsOf(encoded.filter((each) => "write" in each))) {
    const round = all.filter(({ instance }) => !rowsInDoubt.has(instance));
    const creations = round.filter((each): each is Creation => each.creation !== null);
    for (const [row, outcome] of await createRows({ session, packer }, creations)) outcomes.set(row, outcome);

    const plain = round.filter(({ creation, cells }) => !creation && cells.length > 0);
    const results = await packer.send(
      plain.map(({ cells }) => ({ varbinds: cells })),
      describe(plain),
    );
    plain.forEach((each, i) => outcomes.set(each, results[i] ?? { status: "unsent" }));

    // What follows a write that may yet land could be overtaken by it. Triggers each move one bit.
    for (const each of round) {
      const isTrigger = each.write.kind === "grant" || each.write.kind === "revoke";
      if (!isTrigger && outcomes.get(each)?.status === "timed-out") rowsInDoubt.add(each.instance);
    }
  }

  return encoded.map((each): WriteOutcome => {
    if (!("write" in each)) return { status: "refused", ...each };
    if (!each.creation && each.cells.length === 0) return { status: "accepted" };
    const outcome = outcomes.get(each) ?? { status: "unsent" };
    if (!("error" in outcome)) return { status: outcome.status };
    return {
      status: outcome.status,
      error: outcome.error,
      reason: reasonOf(each, outcome.error, outcome.varbind),
    };
  });
}

/** Groups writes that may go together and in any order: of one table, and one for each row. */
function roundsOf(writes: EncodedWrite[]): EncodedWrite[][] {
  const rounds: EncodedWrite[][] = [];
  const nextRound = new Map<string, number>();
  let firstRound = 0;
  writes.forEach((write, i) => {
    if (write.table !== writes[i - 1]?.table) {
      firstRound = rounds.length;
      nextRound.clear();
    }
    const round = nextRound.get(write.instance) ?? firstRound;
    (rounds[round] ??= []).push(write);
    nextRound.set(write.instance, round + 1);
  });
  return rounds;
}

function describe(writes: EncodedWrite[]): string {
  return [...new Set(writes.flatMap(({ cells }) => cells.map(({ column }) => column)))].join(", ");
}
