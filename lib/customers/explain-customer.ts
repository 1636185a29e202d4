import { waitingReason } from "@/lib/changes/waiting-reason";
import { db } from "@/lib/db/client";
import { findOlt } from "@/lib/inventory/find-olt";
import { NOTHING_SOLD, standingKeys } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { CustomerRow, TimedEntryRow } from "@/lib/olt/rows";
import { channelAccess, type ChannelAccess } from "./channel-access";
import type { CustomerFacts } from "./customer-facts";
import { runningEntries, timedKeys, viewCustomer, type CustomerView } from "./customer-view";
import { findCustomerFacts } from "./get-customer";

export interface KeyState {
  key: number;
  wanted: boolean;
  observed: boolean;
  /** The names of the channels that it opens. */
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
  const channels = channelAccess(facts, now);
  const running = runningEntries(facts, now);
  return {
    ...viewCustomer(facts, now),
    id: facts.id,
    portChange: facts.portChange,
    waiting: waitingReason(await findOlt(db(), facts.olt)),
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
      wanted: standingKeys(intent ?? NOTHING_SOLD, lineup).union(timedKeys(facts, running)),
      observed: facts.row?.keys ?? BitSet.empty,
    }),
    timedEntries: facts.entries.map((entry) => ({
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
  for (const { key, name } of channels)
    if (key !== FREE_KEY) names.set(key, [...(names.get(key) ?? []), name]);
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
