import { waitingReason } from "@/lib/changes/waiting-reason";
import { db } from "@/lib/db/client";
import { findOlt } from "@/lib/inventory/find-olt";
import { NOTHING_SOLD, wantedKeys } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { CustomerRow, TimedEntryRow } from "@/lib/olt/rows";
import { loadEntryOrigins } from "@/lib/ppv/entry-origins";
import { channelAccess, type ChannelAccess } from "./channel-access";
import type { CustomerFacts } from "./customer-facts";
import { runningEntries, viewCustomer, type CustomerView } from "./customer-view";
import { findCustomerFacts } from "./get-customer";

export interface KeyState {
  key: number;
  wanted: boolean;
  observed: boolean;
  /** The names of the channels that it opens, each with the event or the timed entry that is running on it. */
  channels: string[];
}

export interface PackageOffer {
  name: string;
  held: boolean;
  /** How many of its channels this customer's OLT carries. */
  channels: number;
}

export interface CustomerExplanation extends CustomerView, Pick<CustomerFacts, "id" | "portChange"> {
  /** Why changes to this customer would not be written at once. */
  waiting: string | null;
  line: CustomerFacts["interface"];
  /** The OLT's side of the limits and the state. Null when it has no such row. */
  row: Omit<CustomerRow, "keys"> | null;
  channels: ChannelAccess[];
  offers: PackageOffer[];
  /** Every key that is wanted, observed or used by a channel, in order. */
  keys: KeyState[];
  /** Those of other managers. Lineup's own show as orders. */
  timedEntries: (Pick<TimedEntryRow, "entryId" | "start" | "stop"> & {
    channel: string | null;
    running: boolean;
  })[];
}

/** What a customer may watch and why, beside what their OLT last reported. */
export async function explainCustomer(
  place: Parameters<typeof findCustomerFacts>[0],
): Promise<CustomerExplanation> {
  const facts = await findCustomerFacts(place);
  const { lineup, intent } = facts;
  const now = new Date();
  const olt = await findOlt(db(), facts.olt);
  const originOf = await loadEntryOrigins({ oltId: olt.id, entries: facts.entries, lineup });
  const othersEntries = facts.entries.filter((entry) => originOf(entry).madeBy === "other");
  const channels = channelAccess(facts, now, othersEntries);
  const running = runningEntries(facts, now);
  return {
    ...viewCustomer(facts, now),
    id: facts.id,
    portChange: facts.portChange,
    waiting: waitingReason(olt),
    line: facts.interface,
    row: facts.row,
    channels,
    offers: [...lineup.packages.values()].map(({ id, name, channelIds }) => ({
      name,
      held: intent?.packageIds.includes(id) ?? false,
      channels: channelIds.toArray().filter((channelId) => lineup.withId(channelId)).length,
    })),
    keys: keyStates({
      channels,
      wanted: wantedKeys(intent ?? NOTHING_SOLD, lineup, now),
      observed: facts.row?.keys ?? BitSet.empty,
    }),
    timedEntries: othersEntries.map((entry) => ({
      entryId: entry.entryId,
      start: entry.start,
      stop: entry.stop,
      channel: lineup.at(entry.address ?? "")?.name ?? entry.address,
      running: running.includes(entry),
    })),
  };
}

function keyStates({
  channels,
  wanted,
  observed,
}: {
  channels: ChannelAccess[];
  wanted: BitSet;
  observed: BitSet;
}): KeyState[] {
  const names = new Map<number, string[]>();
  for (const channel of channels.filter(({ key }) => key !== FREE_KEY))
    names.set(channel.key, [...(names.get(channel.key) ?? []), nameWithShowing(channel)]);
  return BitSet.of(names.keys())
    .union(wanted)
    .union(observed)
    .toArray()
    .map((key) => ({
      key,
      wanted: wanted.has(key),
      observed: observed.has(key),
      channels: names.get(key) ?? [],
    }));
}

function nameWithShowing({ name, reasons, otherEntry }: ChannelAccess): string {
  const showing = reasons.flatMap((reason) => (reason.kind === "order" ? [`ordered: ${reason.title}`] : []));
  if (otherEntry) showing.push("another manager's timed entry");
  return showing.length > 0 ? `${name} (${showing.join("; ")})` : name;
}
