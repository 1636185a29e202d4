import { BitSet } from "@/lib/mib/bit-set";
import type { CustomerRow } from "@/lib/olt/rows";
import type { ChannelLineup } from "./channel-lineup";
import { heldChannels, NOTHING_SOLD, standingKeys, type CustomerIntent, type Sold } from "./wanted";

/**
 * The least edit of `sold` under which the wanted keys are the OLT's. A package cannot be held in
 * part, so one with a key missing gives way to direct grants of the rest.
 */
export function adoptKeys(sold: Sold, keys: BitSet, lineup: ChannelLineup): Sold {
  const closed = lineup.idsOpenedBy(standingKeys(sold, lineup).minus(keys));
  const packageIds = sold.packageIds.filter((id) => lineup.channelsIn([id]).intersect(closed).isEmpty);
  const kept = {
    grants: sold.grants.minus(closed),
    packageIds,
    eventIds: sold.eventIds,
    keptKeys: BitSet.empty,
  };
  const unexplained = keys.minus(lineup.keysOf(heldChannels(kept, lineup)));
  const grants = lineup.idsOpenedBy(unexplained);
  return { ...kept, grants: kept.grants.union(grants), keptKeys: unexplained.minus(lineup.keysOf(grants)) };
}

/** A row that Lineup did not know, as a customer. What a timed entry opened is not theirs to keep. */
export function adoptRow(
  row: CustomerRow,
  timedKeys: BitSet | undefined,
  lineup: ChannelLineup,
): CustomerIntent {
  const { maxKbps, maxStreams, adminState } = row;
  const sold = adoptKeys(NOTHING_SOLD, row.keys.minus(timedKeys ?? BitSet.empty), lineup);
  return { name: null, account: null, ...sold, maxKbps, maxStreams, adminState };
}
