import { BitSet } from "@/lib/mib/bit-set";
import { ALL_KEYS, KEYS_IN_BITMAP } from "@/lib/mib/bitmap";
import type { Features } from "@/lib/mib/channel-change";
import type { CustomerSettings } from "@/lib/olt/rows";
import type { ChannelLineup } from "./channel-lineup";
import type { ScheduledEvent } from "./schedule";

/** What a customer has bought. */
export interface Sold {
  /** Catalogue ids of the channels granted one by one. */
  grants: BitSet;
  packageIds: number[];
  /** Pay-per-view events. */
  eventIds: number[];
  /** Keys that the OLT held at adoption and that no channel uses. */
  keptKeys: BitSet;
}

/** All that Lineup wants for a customer. A null setting is left as the OLT has it. */
export interface CustomerIntent extends Sold, CustomerSettings {
  name: string | null;
  account: string | null;
}

export const NOTHING_SOLD: Sold = {
  grants: BitSet.empty,
  packageIds: [],
  eventIds: [],
  keptKeys: BitSet.empty,
};

export function soldOf(row: {
  grants: Uint8Array;
  packageIds: number[];
  eventIds: number[];
  keptKeys: Uint8Array;
}): Sold {
  return {
    grants: BitSet.fromBytes(row.grants),
    packageIds: row.packageIds,
    eventIds: row.eventIds,
    keptKeys: BitSet.fromBytes(row.keptKeys),
  };
}

export function heldChannels(sold: Sold, lineup: ChannelLineup): BitSet {
  return sold.grants.union(lineup.channelsIn(sold.packageIds));
}

/** The keys that a customer holds at all times, which is all but pay-per-view. */
export function standingKeys(sold: Sold, lineup: ChannelLineup): BitSet {
  return lineup
    .keysOf(sold.grants)
    .union(lineup.keysOf(lineup.channelsIn(sold.packageIds)))
    .union(sold.keptKeys);
}

/** What was sold, and a time, as the keys that the OLT should hold. */
export function wantedKeys(sold: Sold, lineup: ChannelLineup, at: Date): BitSet {
  const showing = runningOrders(sold, lineup, at).map(({ channelId }) => channelId);
  return standingKeys(sold, lineup).union(lineup.keysOf(BitSet.of(showing)));
}

export function runningOrders(sold: Sold, lineup: ChannelLineup, at: Date): ScheduledEvent[] {
  const ordered = sold.eventIds.flatMap((id) => lineup.schedule.events.get(id) ?? []);
  return ordered.filter(({ opensAt, closesAt }) => opensAt <= at && at < closesAt);
}

/** The keys for which this OLT has a bit. */
export function supportedKeys(features: Features): BitSet {
  if (!features.conditionalAccess) return BitSet.empty;
  return features.secondBitmap ? ALL_KEYS : KEYS_IN_BITMAP[1];
}
