import type { Actor } from "@/lib/auth/actor";
import type { Database } from "@/lib/db/client";
import { addOltJobs } from "@/lib/db/jobs";
import { notify } from "@/lib/db/notifications";
import { revise, type Subject } from "@/lib/db/revisions";
import { assertConfirmed } from "@/lib/system/change/admit";
import { countsOf, statusOf, type Tally } from "../counts";
import { planChange } from "../plan/plan-change";
import { Reach } from "../plan/reach";
import type { ChangeRequest } from "../request";
import { ChangeAudit } from "./audit-change";
import { recordPart } from "./record-part";

/** Step 2 of every change: intent, targets, audit entry and jobs, all in the caller's transaction. */
export async function recordChange(
  tx: Database,
  {
    id,
    actor,
    request,
    isUnattended,
  }: { id: string; actor: Actor; request: ChangeRequest; isUnattended?: boolean },
): Promise<void> {
  const plan = await planChange({ tx, willRecord: true, isUnattended }, request);
  assertConfirmed(request, plan.confirm);
  await plan.catalog?.apply();

  const reach = new Reach();
  const audit = new ChangeAudit();
  const tallies: Tally[] = [];
  const oltIds: number[] = [];
  const resized: Subject[] = [];
  for await (const part of plan.parts) {
    const { tally, steps } = await recordPart(tx, { changeId: id, part });
    reach.add(part);
    audit.add(part.olt.name, steps);
    tallies.push(tally);
    if (part.customers?.some(({ before, after }) => !before !== !after))
      resized.push(`customers-of:${part.olt.id}`);
    if (tally.pending > 0) oltIds.push(part.olt.id);
  }

  const summary = plan.summarise(reach.toString());
  const status = statusOf(countsOf(tallies));
  await tx.change.updateMany({
    where: { id },
    data: { summary, status, endedAt: status === "running" ? null : new Date() },
  });
  await audit.record(tx, { id, action: request.action, summary, actor, catalog: plan.catalog ?? plan.audit });
  // Last of all locks, so that it is held briefly and closes no circle.
  await revise(tx, ...resized);
  await addOltJobs(tx, { task: "write-olt", oltIds });
  await notify(tx, `change:${id}`);
  if (plan.catalog) await notify(tx, "catalog");
}
