import type { Database } from "@/lib/db/client";
import type { Problem } from "./causes";
import { emptyTally } from "./counts";
import { countEnded, lockChange } from "./end-targets";

const REMOVED: Problem = { cause: "olt-removed", detail: "The OLT was removed before it confirmed this." };

/** Fails what still waits for an OLT that is being removed, so that those changes end. */
export async function abandonPendingTargets(tx: Database, oltId: number): Promise<void> {
  const parts = await tx.changePart.findMany({
    where: { oltId, pending: { gt: 0 } },
    orderBy: { changeId: "asc" },
  });
  for (const { id: partId, changeId } of parts) {
    await lockChange(tx, changeId);
    const { count } = await tx.changeTarget.updateMany({
      where: { partId, status: "pending" },
      data: { status: "failed", ...REMOVED, endedAt: new Date() },
    });
    await countEnded(tx, { changeId, partId, ended: { ...emptyTally(), failed: count } });
  }
  await tx.claim.deleteMany({ where: { part: { oltId } } });
  await tx.changeTarget.updateMany({
    where: { recheckAt: { not: null }, part: { oltId } },
    data: { recheckAt: null },
  });
}
