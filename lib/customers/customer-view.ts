import type { DriftKind } from "@/lib/db/generated/client";
import { instant, linkedKeys, runsDuring } from "@/lib/entitlements/timed-keys";
import { NOTHING_SOLD, wantedKeys } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import type { CustomerSettings, TimedEntryRow } from "@/lib/olt/rows";
import type { CustomerFacts } from "./customer-facts";

/** A customer for pages and the API. The limits and the state are the wanted ones. */
export interface CustomerView extends CustomerIndex, CustomerSettings {
  olt: string;
  name: string | null;
  account: string | null;
  /** The name of the port's interface. */
  interface: string | null;
  /** False for a row that the OLT has and Lineup does not know. */
  known: boolean;
  packages: string[];
  /** Addresses of the premium channels that were sold and are viewable now, running pay-per-view included. */
  wanted: string[];
  /** Addresses of the premium channels that the row's bits open, going by the OLT's own channel keys. */
  observed: string[];
  observedAt: Date | null;
  drift: DriftKind[];
  /** How many changes are still to be written. */
  pending: number;
  /** What changed behind this index when the OLT restarted. Writes are held while it is set. */
  portChange: string | null;
}

export function viewCustomer(facts: CustomerFacts, now: Date): CustomerView {
  const { intent, row, lineup } = facts;
  const wanted = lineup.addressesOpenedBy(wantedKeys(intent ?? NOTHING_SOLD, lineup, now));
  const observed = facts.oltChannels.filter(({ key }) => key !== FREE_KEY && row?.keys.has(key));
  return {
    olt: facts.olt,
    onu: facts.onu,
    port: facts.port,
    name: intent?.name ?? null,
    account: intent?.account ?? null,
    interface: facts.interface?.name ?? null,
    known: intent !== null,
    packages: [...lineup.packages.values()]
      .filter(({ id }) => intent?.packageIds.includes(id))
      .map(({ name }) => name),
    wanted,
    observed: observed.map(({ address }) => address),
    observedAt: facts.observedAt,
    maxKbps: intent?.maxKbps ?? null,
    maxStreams: intent?.maxStreams ?? null,
    adminState: intent?.adminState ?? null,
    drift: facts.drift.map(({ kind }) => kind),
    pending: facts.pending,
    portChange: facts.portChange,
  };
}

export function runningEntries({ entries, clockMarginSeconds }: CustomerFacts, now: Date): TimedEntryRow[] {
  return entries.filter((entry) => runsDuring(entry, instant(now, clockMarginSeconds)));
}

/** The keys that the OLT's timer moves for this customer on behalf of `entries`. */
export function timedKeys(facts: CustomerFacts, entries: TimedEntryRow[]): BitSet {
  if (entries.length === 0) return BitSet.empty;
  const keys = linkedKeys({ entries, links: facts.links, channels: facts.oltChannels });
  return keys.get(customerInstance(facts)) ?? BitSet.empty;
}
