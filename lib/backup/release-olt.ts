import { z } from "zod";
import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { lockCatalog } from "@/lib/catalog/catalog-lock";
import { counted } from "@/lib/changes/words";
import { db, type Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { wakeOlt } from "@/lib/db/jobs";
import { notify } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { findOltForUpdate } from "@/lib/inventory/find-olt";
import { getOlt } from "@/lib/inventory/get-olt";
import type { OltView } from "@/lib/inventory/olt-view";
import { awaitsSyncAfterRestore } from "@/lib/inventory/write-hold";
import { endSystemTarget, loadSystemTargets, pendingOn } from "@/lib/system/change/targets";
import { countHeld, HELD_CHANGES } from "./review-restore";
import { unorderedLinks } from "./unordered-links";

export const oltRelease = z.strictObject({
  differences: z
    .int()
    .min(0)
    .default(0)
    .describe("How many differences the admin has seen, and leaves to Lineup's state."),
});

/** Ends the hold that a restore put on one OLT's writes. Releasing one that is not held does nothing. */
export async function releaseOlt(options: {
  actor: Actor;
  name: string;
  differences: number;
}): Promise<OltView> {
  const { actor, name, differences } = options;
  await db().$transaction(async (tx) => {
    // No adoption is then half done, and of two releases at once the second knows that it is the last.
    await lockCatalog(tx, "write");
    const olt = await findOltForUpdate(tx, name);
    if (olt.restoredAt === null) return;
    if (awaitsSyncAfterRestore(olt)) {
      throw new LineupError(
        "conflict",
        `${name} has not been synced since the restore, so Lineup cannot tell what was sold on it since the backup. Sync it first.`,
      );
    }
    await refuseUnseenDrift(tx, olt, differences);

    // Lineup removes links to its own entries that no order explains, and never those to another manager's.
    const entryIds = (await unorderedLinks(tx, olt.id)).map(({ entryId }) => entryId);
    const left = await tx.ownTimedEntry.deleteMany({ where: { oltId: olt.id, entryId: { in: entryIds } } });
    await failOldSystemWrites(tx, { oltId: olt.id, restoredAt: olt.restoredAt });
    await tx.olt.update({ where: { id: olt.id }, data: { restoredAt: null, restoredFrom: null } });
    await recordAudit(tx, {
      actor,
      action: "olt.release",
      subject: name,
      summary: `Released writes to ${name} after a restore, with ${counted(differences, "difference")} left`,
      before: { held: true },
      after: {
        held: false,
        differences,
        timedEntriesLeftAlone: left.count,
        scheduledChangesReleased: await releaseComingChanges(tx),
      },
    });
    await wakeOlt(tx, olt.id);
    await notify(tx, `olt:${olt.id}`);
  });
  return getOlt({ name });
}

async function refuseUnseenDrift(tx: Database, { id: oltId, name }: Olt, seen: number): Promise<void> {
  const found =
    (await tx.customerDrift.count({ where: { oltId } })) +
    (await tx.channelDrift.count({ where: { oltId } }));
  if (found === seen) return;
  throw new LineupError(
    "conflict",
    `${name} differs from the restored data in ${counted(found, "place")}, and this release accepts ${seen}. Adopt what was sold since the backup, then release it with the number of differences that remain.`,
  );
}

/** An ISAM's own settings have no drift to review, and an old restart must not happen twice. */
async function failOldSystemWrites(
  tx: Database,
  { oltId, restoredAt }: { oltId: number; restoredAt: Date },
): Promise<void> {
  const beforeRestore = {
    createdAt: { lt: restoredAt },
    OR: [{ runAt: null }, { runAt: { lt: restoredAt } }],
  };
  const old = await loadSystemTargets(tx, { AND: [pendingOn(oltId), { part: { change: beforeRestore } }] });
  const detail =
    "It was pending in a backup that was restored, and may have been written since. Retry it if it is still wanted.";
  for (const target of old)
    await endSystemTarget(tx, target, { status: "failed", cause: "conflict", detail });
}

/** With the last OLT go the scheduled changes that cannot have run yet. */
async function releaseComingChanges(tx: Database): Promise<number> {
  if ((await countHeld(tx)).olts > 0) return 0;
  const where = { ...HELD_CHANGES, runAt: { gt: new Date() } };
  return (await tx.change.updateMany({ where, data: { held: false } })).count;
}
