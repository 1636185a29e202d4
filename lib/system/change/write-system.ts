import type { Problem } from "@/lib/changes/causes";
import { lockChange } from "@/lib/changes/end-targets";
import { UNANSWERED } from "@/lib/changes/write/attempts";
import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { systemHoldOf } from "@/lib/inventory/write-hold";
import type { AsamData } from "@/lib/mib/asam/tables";
import { isRequestFailure } from "@/lib/snmp/errors";
import { takePulse } from "../pulse";
import { readStarted } from "../read-system";
import { storeReading } from "../store-reading";
import { owedToIsam } from "./owed";
import { notesOn } from "./remarks";
import { problemWith, sendSet } from "./send-set";
import { editOf, tablesOf, type SystemWrite } from "./system-write";
import { editColumns, endSystemTarget, loadSystemTargets, pendingOn, type SystemTarget } from "./targets";

const MAX_TRIES = 3;

const NOT_REPEATED: Problem = {
  cause: "unanswered",
  detail:
    "The write was sent once and does not show. It is not repeated, since the ISAM may have restarted in between.",
};

/** Writes an ISAM's own targets in order. One that waits for a late SET to land holds back those behind it. */
export async function writeSystemTargets(visit: OltVisit): Promise<void> {
  while (visit.olt.isIsam) {
    const [target] = await loadSystemTargets(db(), pendingOn(visit.olt.id), 1);
    if (!target || (target.recheckAt !== null && target.recheckAt > new Date())) return;
    if (!(await visit.reload(db())) || systemHoldOf(visit.olt)) return;
    await takePulse(visit);
    try {
      await writeTarget(visit, target);
    } catch (error) {
      if (!isRequestFailure(error)) throw error;
      await takePulse(visit);
      await end(target, { cause: "unreadable", detail: error.message });
    }
  }
}

/** Read, send what is owed, read back. */
async function writeTarget(visit: OltVisit, target: SystemTarget): Promise<void> {
  const { write, tries } = target;
  const before = await readAndStore(visit, write);
  const owed = owedToIsam(write, before, { isSent: tries > 0 });
  if (owed === null && tries === 0)
    await db().changeTarget.update({ where: { id: target.id }, data: editColumns(editOf(write, before)) });
  if (owed === null) return end(target, tries > 0 ? "confirmed" : "unchanged");
  if ("problem" in owed) return end(target, owed.problem);
  if (tries > 0 && isOnceOnly(write)) return end(target, NOT_REPEATED);
  if (tries >= MAX_TRIES) return end(target, UNANSWERED);

  if (!(await claim(visit, target, before))) return;
  const reply = await sendSet(visit.session, owed);
  const after = await readAndStore(visit, write);
  if (owedToIsam(write, after, { isSent: true }) === null) return end(target, "confirmed");
  if (reply) return end(target, problemWith(reply));
  // It may yet land, so the target waits out the settling time and is then read again.
  await db().changeTarget.updateMany({
    where: { id: target.id, status: "pending" },
    data: { ...UNANSWERED, recheckAt: settledAt(visit) },
  });
}

/** A restart forgets the preparation, and must not be followed by another. */
function isOnceOnly(write: SystemWrite): boolean {
  return write.kind === "put" && write.values.asamShutdownBitMap === 1;
}

async function readAndStore(visit: OltVisit, write: SystemWrite): Promise<AsamData> {
  const oltId = visit.olt.id;
  const reading = await readStarted(visit, tablesOf(write));
  await db().$transaction(async (tx) => {
    await storeReading(tx, { oltId, reading });
    await notify(tx, `olt:${oltId}`);
  });
  return reading;
}

/** From here on it cannot be cancelled, and an undo knows what the ISAM really held. False if it was cancelled first. */
function claim(
  visit: OltVisit,
  { id, changeId, write, tries }: SystemTarget,
  data: AsamData,
): Promise<boolean> {
  return db().$transaction(async (tx) => {
    await lockChange(tx, changeId);
    const { count } = await tx.changeTarget.updateMany({
      where: { id, status: "pending" },
      data: {
        sent: true,
        recheckAt: settledAt(visit),
        scope: { write, tries: tries + 1 },
        ...(tries === 0 && editColumns(editOf(write, data))),
      },
    });
    return count > 0;
  });
}

function settledAt({ settings }: OltVisit): Date {
  return new Date(Date.now() + settings.settleMs);
}

function end(target: SystemTarget, outcome: "confirmed" | "unchanged" | Problem): Promise<void> {
  const notes = outcome === "confirmed" ? notesOn(target.write).join(" ") : "";
  const ending =
    typeof outcome === "string"
      ? { status: outcome, ...(notes && { detail: notes }) }
      : { status: "failed" as const, ...outcome };
  return db().$transaction((tx) => endSystemTarget(tx, target, ending));
}
