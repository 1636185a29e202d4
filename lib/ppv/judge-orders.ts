import { updateRows } from "@/lib/db/bulk";
import type { Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import type { CarriedChannel, ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { loadWantedCustomers } from "@/lib/entitlements/load-customers";
import { loadLineup } from "@/lib/entitlements/load-lineups";
import { loadTimedEntries, loadTimedLinks } from "@/lib/entitlements/observed";
import type { ScheduledEvent } from "@/lib/entitlements/schedule";
import { standingKeys, type Sold } from "@/lib/entitlements/wanted";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import type { CustomerRow, TimedEntryRow } from "@/lib/olt/rows";

interface Order extends CustomerIndex {
  eventId: number;
  customerId: number;
}

/** After a sync: fails the orders that were ready, and that the OLT has since lost hold of. */
export async function judgeOrders(tx: Database, olt: Olt, observed: Map<string, CustomerRow>): Promise<void> {
  const now = new Date();
  const orders = await tx.$queryRaw<Order[]>`
    SELECT "eventId", "customerId", onu::float8, port::float8
    FROM "PpvOrder" o JOIN "PpvEvent" e ON e.id = o."eventId"
    WHERE "oltId" = ${olt.id} AND state IN ('armed', 'covered') AND "closesAt" > ${now}
      AND NOT EXISTS (SELECT FROM "ChangeTarget" t WHERE t."customerId" = o."customerId" AND t.status = 'pending')`;
  if (orders.length === 0) return;
  const lineup = await loadLineup(tx, olt.id);
  const customers = await loadWantedCustomers(tx, { oltId: olt.id, indexes: orders });
  const entries = new Map((await loadTimedEntries(tx, olt.id)).map((entry) => [entry.entryId, entry]));
  const linked = new Map<string, TimedEntryRow[]>();
  for (const link of await loadTimedLinks(tx, { oltId: olt.id })) {
    const entry = entries.get(link.entryId);
    if (entry) linked.set(customerInstance(link), [...(linked.get(customerInstance(link)) ?? []), entry]);
  }

  const rows = orders.flatMap(({ eventId, customerId, ...index }) => {
    const instance = customerInstance(index);
    const event = lineup.schedule.events.get(eventId);
    const channel = event && lineup.withId(event.channelId);
    const sold = customers.get(instance)?.intent;
    if (!event || !channel || !sold) return [];
    const problem = problemWith({
      event,
      channel,
      sold,
      lineup,
      now,
      row: observed.get(instance),
      entries: linked.get(instance) ?? [],
    });
    return problem === null ? [] : [{ eventId, customerId, state: "failed", problem }];
  });
  await updateRows(tx, "PpvOrder", { key: ["eventId", "customerId"], rows });
}

function problemWith(facts: {
  event: ScheduledEvent;
  channel: CarriedChannel;
  sold: Sold;
  lineup: ChannelLineup;
  now: Date;
  row: CustomerRow | undefined;
  entries: TimedEntryRow[];
}): string | null {
  const { event, channel, lineup, row, now } = facts;
  if (!row) return "The OLT no longer has this customer's row.";
  const isOpen = row.keys.has(channel.key);
  if (standingKeys(facts.sold, lineup).has(channel.key)) {
    return isOpen ? null : "The customer holds the channel anyway, but the OLT has lost that bit.";
  }
  const covers = ({ address, start, stop }: TimedEntryRow): boolean =>
    lineup.at(address ?? "")?.key === channel.key &&
    (start ?? event.opensAt) <= event.opensAt &&
    (stop ?? event.closesAt) >= event.closesAt;
  const isArmed =
    !lineup.schedule.hasTimers || facts.entries.some(covers) || (isOpen && now >= event.opensAt);
  return isArmed ? null : "The OLT no longer has this order's timed entry or link.";
}
