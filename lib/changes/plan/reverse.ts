import type { Database } from "@/lib/db/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { loadWantedCustomers } from "@/lib/entitlements/load-customers";
import type { ScheduledEvent } from "@/lib/entitlements/schedule";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import { customerInstance } from "@/lib/mib/row-index";
import { altersIntent, loadIntent } from "../edit";
import { REPAIRS } from "../follow-ups";
import { loadScope, scopeOf, type Field, type Scope } from "../scope";
import type { EarlierPart, EarlierTarget } from "./earlier-change";
import type { CustomerStep } from "./plan";
import { stepFor, type Revision } from "./select-customers";

const NAMED_SINCE = "Some of this has been overtaken since, and is left as it is.";
const LEFT_ALONE: Revision = { scope: scopeOf({}), notes: [NAMED_SINCE] };

/** The steps that take back what these targets did to intent, and nothing that was decided since. */
export async function reversalsOf(tx: Database, part: EarlierPart): Promise<CustomerStep[]> {
  const targets = part.targets.filter((target) => target.address === null && altersIntent(target));
  const later = await loadLaterScopes(tx, targets);
  const removed = targets.filter(({ after }) => after === null);
  const occupied = await loadWantedCustomers(tx, { oltId: part.olt.id, indexes: removed });

  return targets.flatMap((target): CustomerStep[] => {
    const { customerId, onu, port } = target;
    const customer = part.customers.get(customerId ?? 0);
    const since = later.get(customerId ?? 0) ?? [];
    if (target.after === null) {
      const isFree = !customer && since.length === 0 && !occupied.has(customerInstance(target));
      const after = loadIntent(target.before ?? {}) as CustomerIntent;
      return isFree ? [{ customerId, onu, port, before: null, after, scope: scopeOf({ row: true }) }] : [];
    }
    if (!customer) return [];
    if (target.before !== null)
      return [stepFor(customer, reverseEdit(target, customer.intent, since, part.lineup))];
    // A row that the customer only took over was there before, and stays.
    const removal = { after: null, scope: scopeOf({ row: true, intentOnly: !target.scope.row }) };
    return [stepFor(customer, since.length > 0 ? LEFT_ALONE : removal)];
  });
}

/** Pure. Billing may since have sold what a promotion gave, even if the OLT then had nothing to do. */
export function reverseEdit(
  edit: Pick<EarlierTarget, "before" | "after">,
  intent: CustomerIntent,
  since: Scope[],
  lineup: ChannelLineup,
): Revision {
  const before = { ...intent, ...loadIntent(edit.before ?? {}) };
  const after = { ...intent, ...loadIntent(edit.after ?? {}) };
  const moved = {
    grants: before.grants.xor(after.grants),
    packages: BitSet.of(before.packageIds).xor(BitSet.of(after.packageIds)),
    events: BitSet.of(before.eventIds).xor(BitSet.of(after.eventIds)),
    fields: (["name", "account", "maxKbps", "maxStreams", "adminState"] as const).filter(
      (field) => before[field] !== after[field],
    ),
  };
  const named = new Set<Field>(since.flatMap((scope) => scope.fields));
  const grants = moved.grants.minus(BitSet.unionOf(since.map((scope) => scope.grants)));
  const packages = moved.packages
    .minus(BitSet.of(since.flatMap((scope) => scope.packageIds)))
    // One that has been deleted since cannot be given back.
    .intersect(BitSet.of([...lineup.packages.keys(), ...intent.packageIds]));
  const events = stillOpen(moved.events.minus(BitSet.of(since.flatMap((scope) => scope.eventIds))), lineup);
  const eventIds = BitSet.of(events.map(({ id }) => id));
  const fields = moved.fields.filter((field) => !named.has(field));
  const keys = before.keptKeys.xor(after.keptKeys);
  const isWhole =
    grants.equals(moved.grants) &&
    eventIds.equals(moved.events) &&
    packages.equals(moved.packages) &&
    fields.length === moved.fields.length;
  return {
    after: {
      ...intent,
      ...Object.fromEntries(fields.map((field) => [field, before[field]])),
      grants: intent.grants.overlay(before.grants, grants),
      packageIds: BitSet.of(intent.packageIds).overlay(BitSet.of(before.packageIds), packages).toArray(),
      eventIds: BitSet.of(intent.eventIds).overlay(BitSet.of(before.eventIds), eventIds).toArray(),
      keptKeys: intent.keptKeys.overlay(before.keptKeys, keys),
    },
    scope: scopeOf({
      grants,
      keys,
      fields,
      packageIds: packages.toArray(),
      eventIds: eventIds.toArray(),
      channels: lineup
        .channelsIn(packages.toArray())
        .union(BitSet.of(events.map(({ channelId }) => channelId))),
    }),
    notes: isWhole ? [] : [NAMED_SINCE],
  };
}

/** An event that is over, or was cancelled, is past undoing. */
function stillOpen(eventIds: BitSet, { schedule }: ChannelLineup): ScheduledEvent[] {
  const now = new Date();
  return eventIds
    .toArray()
    .flatMap((id) => schedule.events.get(id) ?? [])
    .filter(({ closesAt }) => closesAt > now);
}

/** By customer id: what later changes named. Repairs, and retries that only wrote again, decided nothing. */
async function loadLaterScopes(tx: Database, targets: EarlierTarget[]): Promise<Map<number, Scope[]>> {
  const rows = await tx.$queryRaw<{ customerId: number; scope: unknown }[]>`
    SELECT later."customerId", later.scope
    FROM unnest(${targets.map(({ customerId }) => customerId)}::int[], ${targets.map(({ id }) => id)}::bigint[]) AS t(customer, id)
    JOIN "ChangeTarget" later ON later."customerId" = t.customer AND later.id > t.id
    JOIN "ChangePart" p ON p.id = later."partId" JOIN "Change" c ON c.id = p."changeId"
    WHERE later.status <> 'cancelled' AND later.scope <> '{}' AND c.action <> ALL(${REPAIRS}::text[])
      AND NOT (c.action = 'retry' AND later.after IS NOT DISTINCT FROM '{}')`;
  const scopes = new Map<number, Scope[]>();
  for (const { customerId, scope } of rows)
    scopes.set(customerId, [...(scopes.get(customerId) ?? []), loadScope(scope)]);
  return scopes;
}
