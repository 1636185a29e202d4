import { insertRows, type BulkRow } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import type { TargetStatus } from "@/lib/db/generated/enums";
import { refreshChannelDrift, refreshCustomerDrift } from "@/lib/entitlements/refresh-drift";
import { recordSystemPart } from "@/lib/system/change/targets";
import { tallyOf, type Tally } from "../counts";
import { altersIntent, storeEdit, type StoredEdit } from "../edit";
import type { ChannelStep, CustomerStep, PlanPart } from "../plan/plan";
import { reachesOlt, storeScope } from "../scope";
import { nextCustomerIds, storeCustomerIntent, storePlacementIntent } from "./store-intent";

export interface RecordedStep<Step = ChannelStep | CustomerStep> {
  step: Step;
  edit: StoredEdit;
  status: TargetStatus;
}

/** Stores one OLT's new intent and its targets. Channels come first, as they do when written. */
export async function recordPart(
  tx: Database,
  { changeId, part }: { changeId: string; part: PlanPart },
): Promise<{ tally: Tally; steps: RecordedStep[] }> {
  const { olt } = part;
  if (part.system)
    return { tally: await recordSystemPart(tx, { changeId, olt, steps: part.system }), steps: [] };
  const channels = (part.channels ?? []).map(toRecorded);
  const customers = (await withIds(tx, part.customers ?? [])).map(toRecorded);
  await storePlacementIntent(tx, olt.id, stepsThatAlter(channels));
  await storeCustomerIntent(tx, olt, stepsThatAlter(customers));

  const steps = [...channels, ...customers];
  const tally = tallyOf(steps.map(({ status }) => status));
  const { id: partId } = await tx.changePart.create({
    data: { changeId, oltId: olt.id, oltName: olt.name, ...tally },
    select: { id: true },
  });
  const now = new Date();
  await insertRows(
    tx,
    "ChangeTarget",
    steps.map((step) => targetColumns(step, partId, now)),
  );
  // No writer will come by to judge these rows again.
  if (olt.restoredAt !== null || steps.some(({ step }) => step.scope.intentOnly)) {
    await refreshChannelDrift(tx, olt.id);
    await refreshCustomerDrift(tx, { olt, indexes: channels.length > 0 ? undefined : part.customers });
  }
  return { tally, steps };
}

function toRecorded<Step extends ChannelStep | CustomerStep>(step: Step): RecordedStep<Step> {
  if (step.refusal) return { step, edit: { before: {}, after: {} }, status: "failed" };
  const edit = storeEdit(step);
  if (reachesOlt(step.scope)) return { step, edit, status: "pending" };
  return { step, edit, status: altersIntent(edit) ? "confirmed" : "unchanged" };
}

function stepsThatAlter<Step>(recorded: RecordedStep<Step>[]): Step[] {
  return recorded.filter(({ edit }) => altersIntent(edit)).map(({ step }) => step);
}

async function withIds(tx: Database, steps: CustomerStep[]): Promise<CustomerStep[]> {
  const isNew = (step: CustomerStep): boolean =>
    step.customerId === null && step.after !== null && !step.refusal;
  const ids = (await nextCustomerIds(tx, steps.filter(isNew).length)).reverse();
  return steps.map((step) => (isNew(step) ? { ...step, customerId: ids.pop() ?? null } : step));
}

function targetColumns(
  { step, edit, status }: RecordedStep,
  partId: number,
  now: Date,
): BulkRow<"ChangeTarget"> {
  const isChannel = "address" in step;
  const notes = step.notes?.length ? step.notes.join(" ") : null;
  return {
    partId,
    customerId: isChannel ? null : step.customerId,
    onu: isChannel ? null : step.onu,
    port: isChannel ? null : step.port,
    address: isChannel ? step.address : null,
    before: edit.before,
    after: edit.after,
    scope: storeScope(step.scope),
    status,
    cause: step.refusal?.cause ?? null,
    detail: step.refusal?.detail ?? notes,
    endedAt: status === "pending" ? null : now,
  };
}
