import type { Actor } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { lockChange } from "./end-targets";
import { recordChange } from "./record/record-change";
import { changeRequest } from "./request";

/** Plans and records a scheduled change against things as they are now that its time has come. */
export async function startScheduledChange(id: string): Promise<void> {
  const isDue = { id, status: "scheduled", held: false, runAt: { lte: new Date() } } as const;
  try {
    await db().$transaction(async (tx) => {
      await lockChange(tx, id);
      const change = await tx.change.findFirst({ where: isDue });
      if (!change) return;
      const actor: Actor = {
        kind: change.actorKind as Actor["kind"],
        id: change.actorId,
        name: change.actorName,
        role: "operator",
      };
      await recordChange(tx, { id, actor, request: changeRequest.parse(change.request), isUnattended: true });
    });
  } catch (error) {
    if (!(error instanceof LineupError)) throw error;
    await db().change.updateMany({
      where: isDue,
      data: { status: "failed", error: error.message, endedAt: new Date() },
    });
    await notify(db(), `change:${id}`);
  }
}
