import type { Database } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import { countsOf, statusOf, type Tally } from "./counts";

/** Whoever alters a change's targets takes this lock first, which keeps them from deadlocking. */
export async function lockChange(tx: Database, changeId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Change" WHERE id = ${changeId}::uuid FOR NO KEY UPDATE`;
}

/** Counts targets that have just left `pending`, and ends the change with its last one. */
export async function countEnded(
  tx: Database,
  { changeId, partId, ended }: { changeId: string; partId: number; ended: Tally },
): Promise<void> {
  const { confirmed, unchanged, failed, cancelled } = ended;
  await tx.$executeRaw`
    UPDATE "ChangePart" SET pending = pending - ${confirmed + unchanged + failed + cancelled},
      confirmed = confirmed + ${confirmed}, unchanged = unchanged + ${unchanged},
      failed = failed + ${failed}, cancelled = cancelled + ${cancelled}
    WHERE id = ${partId}`;
  const status = statusOf(countsOf(await tx.changePart.findMany({ where: { changeId } })));
  if (status !== "running") {
    await tx.change.updateMany({
      where: { id: changeId, endedAt: null },
      data: { status, endedAt: new Date() },
    });
  }
  await notify(tx, `change:${changeId}`);
}
