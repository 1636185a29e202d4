import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { lockChange } from "@/lib/changes/end-targets";
import { getChange, type ChangeView } from "@/lib/changes/get-change";
import { db } from "@/lib/db/client";
import { addStartChangeJobs } from "@/lib/db/jobs";
import { notify } from "@/lib/db/notifications";
import { HELD_CHANGES } from "./review-restore";

/** Lets a scheduled change from a backup start at its time, or at once if that has passed. */
export async function releaseChange({ actor, id }: { actor: Actor; id: string }): Promise<ChangeView> {
  await getChange({ id });
  await db().$transaction(async (tx) => {
    await lockChange(tx, id);
    const change = await tx.change.findFirst({ where: { id, ...HELD_CHANGES } });
    if (!change?.runAt) return;
    const runAt = new Date(Math.max(change.runAt.getTime(), Date.now()));
    await tx.change.update({ where: { id }, data: { held: false, runAt } });
    await recordAudit(tx, {
      actor,
      action: "change.release",
      subject: change.summary,
      summary: `Release after a restore: ${change.summary}`,
      before: { held: true, runAt: change.runAt.toISOString() },
      after: { held: false, runAt: runAt.toISOString() },
      changeId: id,
    });
    await addStartChangeJobs(tx);
    await notify(tx, `change:${id}`);
  });
  return getChange({ id });
}
