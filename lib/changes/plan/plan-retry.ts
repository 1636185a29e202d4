import { Prisma, type Change } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import { BitSet } from "@/lib/mib/bit-set";
import { planSystemRetry } from "@/lib/system/change/plan-follow-up";
import { changeRequest } from "../request";
import { namedChannels, reachesOlt, type Scope } from "../scope";
import { earlierParts, findChange, type EarlierPart, type EarlierTarget } from "./earlier-change";
import type { ChannelStep, CustomerStep, Plan, PlanContext, PlanPart } from "./plan";
import { stepFor, stepsFor, type Revise, type Reviser } from "./select-customers";
import { selectionChangeFor } from "./selection-change";

/**
 * A target that the OLT failed kept its intent, so it is only written again, towards the latest.
 * One that the plan refused has none, so the request is put to it afresh.
 */
export async function planRetry(context: PlanContext, changeId: string): Promise<Plan> {
  const change = await findChange(context.tx, changeId);
  const failures = await context.tx.changePart.count({ where: { changeId, failed: { gt: 0 } } });
  if (failures === 0) throw new LineupError("conflict", "Nothing in this change has failed.");
  if (change.isSystem) return planSystemRetry(context.tx, change);
  const reviser = await reviserOf(context, change);
  async function* parts(): AsyncGenerator<PlanPart> {
    let isEmpty = true;
    for await (const part of earlierParts(context, { changeId, where: Prisma.sql`t.status = 'failed'` })) {
      const { olt, lineup, features } = part;
      const revise = reviser && (await reviser(part));
      const channels = part.targets.flatMap((target) => retryChannel(target, part));
      const customers = part.targets.flatMap((target) => retryCustomer(target, part, revise));
      if (channels.length + customers.length === 0) continue;
      isEmpty = false;
      yield { olt, lineup, features, channels, customers };
    }
    if (isEmpty)
      throw new LineupError(
        "conflict",
        "What failed here was never recorded, so there is nothing to write again. Make the request anew.",
      );
  }
  return { summarise: () => `Retry: ${change.summary.replace(/^Retry: /, "")}`, parts: parts() };
}

/** Only requests that do the same to each customer can be put to some of them again. */
async function reviserOf(context: PlanContext, change: Change): Promise<Reviser | null> {
  const { data: request } = changeRequest.safeParse(change.request);
  switch (request?.action) {
    case "retry":
      return reviserOf(context, await findChange(context.tx, request.change));
    case "grant":
    case "order":
    case "lock":
    case "unlock":
    case "shut-down":
    case "set-limits":
      return (await selectionChangeFor(context, request)).reviser;
    default:
      return null;
  }
}

function retryChannel({ address, scope }: EarlierTarget, { lineup }: EarlierPart): ChannelStep[] {
  if (address === null || wasRefused(scope)) return [];
  const intent = lineup.at(address) ?? null;
  return [{ address, before: intent, after: intent, scope }];
}

function retryCustomer(
  target: EarlierTarget,
  { customers }: EarlierPart,
  revise: Revise | null,
): CustomerStep[] {
  const { customerId, onu, port, address } = target;
  if (address !== null) return [];
  const customer = customers.get(customerId ?? 0);
  if (wasRefused(target.scope)) return customer && revise ? stepsFor([customer], revise) : [];
  const scope = {
    ...target.scope,
    grants: BitSet.empty,
    packageIds: [],
    eventIds: [],
    channels: namedChannels(target.scope),
  };
  if (target.after === null) return [{ customerId, onu, port, before: null, after: null, scope }];
  return customer ? [stepFor(customer, { scope })] : [];
}

function wasRefused(scope: Scope): boolean {
  return !reachesOlt(scope);
}
