import { db } from "@/lib/db/client";
import { addOltJobs } from "@/lib/db/jobs";
import { notify, waitUntil } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { findOlt } from "@/lib/inventory/find-olt";
import { findIsam } from "./store-reading";
import { viewSystem, type SystemView } from "./system-view";

export async function getSystem({ name }: { name: string }): Promise<SystemView> {
  const olt = await findOlt(db(), name);
  return viewSystem(olt, await findIsam(db(), olt));
}

/** Has ASAM-SYSTEM-MIB read afresh, without the walk of a sync. Answers when that is done, or after `waitSeconds`. */
export async function refreshSystem({
  name,
  waitSeconds = 0,
}: {
  name: string;
  waitSeconds?: number;
}): Promise<SystemView> {
  const olt = await findOlt(db(), name);
  const { oltId } = await findIsam(db(), olt);
  if (olt.paused) throw new LineupError("conflict", `${name} is paused. Resume it to read it.`);
  await db().$transaction(async (tx) => {
    await tx.isamState.updateMany({ where: { oltId }, data: { askedAt: new Date() } });
    await addOltJobs(tx, { task: "poll-system", oltIds: [oltId] });
    await notify(tx, `olt:${oltId}`);
  });
  return waitUntil({
    topic: `olt:${oltId}`,
    seconds: waitSeconds,
    read: () => getSystem({ name }),
    isDone: ({ refreshing }) => !refreshing,
  });
}
