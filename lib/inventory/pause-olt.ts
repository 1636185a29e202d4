import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { wakeOlt } from "@/lib/db/jobs";
import { notify } from "@/lib/db/notifications";
import { findOltForUpdate } from "./find-olt";
import { getOlt } from "./get-olt";
import type { OltView } from "./olt-view";
import { requestSync } from "./request-sync";

interface PauseOptions {
  actor: Actor;
  name: string;
}

/** A paused OLT is neither polled nor written. Changes to it are recorded, and wait. */
export function pauseOlt(options: PauseOptions): Promise<OltView> {
  return setPaused(options, true);
}

export function resumeOlt(options: PauseOptions): Promise<OltView> {
  return setPaused(options, false);
}

async function setPaused({ actor, name }: PauseOptions, paused: boolean): Promise<OltView> {
  await db().$transaction(async (tx) => {
    const olt = await findOltForUpdate(tx, name);
    if (olt.paused === paused) return;
    await tx.olt.update({ where: { id: olt.id }, data: { paused } });
    await recordAudit(tx, {
      actor,
      action: paused ? "olt.pause" : "olt.resume",
      subject: name,
      summary: `${paused ? "Paused" : "Resumed"} the OLT ${name}`,
      before: { paused: olt.paused },
      after: { paused },
    });
    await notify(tx, `olt:${olt.id}`);
    if (paused) return;
    await requestSync(tx, olt.id);
    await wakeOlt(tx, olt.id);
  });
  return getOlt({ name });
}
