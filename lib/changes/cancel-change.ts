import { recordAudit } from "@/lib/audit/record-audit";
import { assertRole, type Actor } from "@/lib/auth/actor";
import { lockCatalog } from "@/lib/catalog/catalog-lock";
import { db, type Database } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";
import { revise, type Subject } from "@/lib/db/revisions";
import { refreshChannelDrift, refreshCustomerDrift } from "@/lib/entitlements/refresh-drift";
import { LineupError } from "@/lib/errors";
import { cancelSystemTargets } from "@/lib/system/change/targets";
import { barClaims, IS_SENT } from "./claims";
import { emptyTally } from "./counts";
import { countEnded, lockChange } from "./end-targets";
import { isCancellableWhileRunning } from "./follow-ups";
import { getChange, type ChangeView } from "./get-change";
import { earlierParts, findChange } from "./plan/earlier-change";
import { lockFreePorts } from "./plan/lock-ports";
import { reversalsOf } from "./plan/reverse";
import { storeCustomerIntent } from "./record/store-intent";

/** Takes back the intent of targets not yet written. Those already sent run to their end. */
export async function cancelChange({ actor, id }: { actor: Actor; id: string }): Promise<ChangeView> {
  await getChange({ id });
  await db().$transaction(async (tx) => {
    await lockCatalog(tx, "read");
    await lockFreePorts(tx, { action: "undo", change: id });
    await lockChange(tx, id);
    const change = await findChange(tx, id);
    if (change.isSystem) assertRole(actor, "admin");
    if (change.status === "cancelled") return;
    if (change.endedAt !== null)
      throw new LineupError("conflict", "This change has ended, so it is too late to cancel it.");
    const now = new Date();
    let cancelled = 0;
    if (change.status === "scheduled") {
      await tx.change.update({ where: { id }, data: { status: "cancelled", endedAt: now } });
      await notify(tx, `change:${id}`);
    } else if (isCancellableWhileRunning(change)) {
      cancelled = await (change.isSystem ? cancelSystemTargets : cancelUnsent)(tx, id);
      if (cancelled === 0)
        throw new LineupError(
          "conflict",
          "All of this change has been sent to the OLTs, so it is too late to cancel it.",
        );
    } else {
      throw new LineupError(
        "conflict",
        "This kind of change cannot be left half done. Ask for its opposite instead.",
      );
    }
    await tx.change.update({ where: { id }, data: { cancelledAt: now } });
    await recordAudit(tx, {
      actor,
      action: "change.cancel",
      subject: change.summary,
      summary: `Cancel: ${change.summary}`,
      before: { status: change.status },
      after: { status: "cancelled", rows: cancelled },
      changeId: id,
    });
  });
  return getChange({ id });
}

async function cancelUnsent(tx: Database, changeId: string): Promise<number> {
  let total = 0;
  const reached: Subject[] = [];
  await barClaims(tx, changeId);
  const where = Prisma.sql`t.status = 'pending' AND NOT ${IS_SENT}`;
  for await (const part of earlierParts({ tx, willRecord: true }, { changeId, where })) {
    const { olt, targets } = part;
    const reversals = await reversalsOf(tx, part);
    await storeCustomerIntent(tx, olt, reversals);
    const parts = await tx.$queryRaw<{ partId: number; cancelled: number }[]>`
      WITH ended AS (
        UPDATE "ChangeTarget" SET status = 'cancelled', cause = NULL, detail = NULL, "recheckAt" = NULL, "endedAt" = now()
        WHERE id = ANY(${targets.map(({ id }) => id)}::bigint[]) RETURNING "partId")
      SELECT "partId", count(*)::int AS cancelled FROM ended GROUP BY "partId"`;
    for (const { partId, cancelled } of parts)
      await countEnded(tx, { changeId, partId, ended: { ...emptyTally(), cancelled } });
    await refreshChannelDrift(tx, olt.id);
    await refreshCustomerDrift(tx, { olt, indexes: [...targets, ...reversals] });
    total += targets.length;
    reached.push(`customers-of:${olt.id}`);
  }
  await revise(tx, ...reached);
  return total;
}
