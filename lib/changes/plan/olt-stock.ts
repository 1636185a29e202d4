import type { Database } from "@/lib/db/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import type { WantedCustomer } from "@/lib/entitlements/load-customers";
import { loadObservedChannels, loadObservedCustomers, loadTimedEntries } from "@/lib/entitlements/observed";
import { heldChannels } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import type { ChannelRow } from "@/lib/olt/rows";
import type { OltFacts } from "./plan";

/** What is in use on one OLT, which a channel's key and circuit must take into account. */
export interface OltStock {
  observed: ChannelRow[];
  /** Rows that another manager made. */
  unknown: ChannelRow[];
  /** Keys that are set for somebody, or kept for somebody though no channel uses them. */
  setKeys: BitSet;
  keptKeys: BitSet;
  /** Catalogue ids that somebody holds. */
  held: BitSet;
  /** Addresses with a timed entry or a pay-per-view order that has not stopped. */
  timed: Set<string>;
}

export async function loadOltStock(
  tx: Database,
  { olt, lineup }: OltFacts,
  customers: WantedCustomer[],
): Promise<OltStock> {
  const observed = await loadObservedChannels(tx, olt.id);
  const drift = await tx.channelDrift.findMany({ where: { oltId: olt.id, kind: "unknownRow" } });
  const rows = [...(await loadObservedCustomers(tx, { oltId: olt.id })).values()];
  const entries = await loadTimedEntries(tx, olt.id);
  const now = new Date();
  const ordered = new Set(customers.flatMap(({ intent }) => intent.eventIds));
  const sold = [...lineup.schedule.events.values()].filter(
    ({ id, closesAt }) => ordered.has(id) && closesAt >= now,
  );
  const timed = [
    ...entries.flatMap(({ address, stop }) => (address !== null && (stop ?? now) >= now ? [address] : [])),
    ...sold.flatMap(({ channelId }) => lineup.withId(channelId)?.address ?? []),
  ];
  return {
    observed,
    unknown: observed.filter(
      (row) => !lineup.at(row.address) && drift.some(({ address }) => address === row.address),
    ),
    setKeys: BitSet.unionOf(rows.map(({ keys }) => keys)),
    keptKeys: BitSet.unionOf(customers.map(({ intent }) => intent.keptKeys)),
    held: heldByAnybody(customers, lineup),
    timed: new Set(timed),
  };
}

function heldByAnybody(customers: WantedCustomer[], lineup: ChannelLineup): BitSet {
  return BitSet.unionOf(customers.map(({ intent }) => heldChannels(intent, lineup)));
}
