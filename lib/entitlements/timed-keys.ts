import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { customerInstance } from "@/lib/mib/row-index";
import type { TimedEntryRow, TimedLinkRow } from "@/lib/olt/rows";

/** A stretch of Lineup's clock, and how far the OLT's may be from it. */
export interface Period {
  from: Date;
  to: Date;
  marginSeconds: number;
}

export type Timed = Pick<TimedEntryRow, "start" | "stop" | "rowState">;

export function instant(at: Date, marginSeconds: number): Period {
  return { from: at, to: at, marginSeconds };
}

/** An entry whose times cannot be read may be running, and so counts as running. */
export function runsDuring(entry: Timed, period: Period): boolean {
  if (!isInService(entry)) return false;
  const [from, to] = widened(period);
  return (entry.start?.getTime() ?? -Infinity) <= to && (entry.stop?.getTime() ?? Infinity) >= from;
}

export function startsOrStopsDuring(entry: Timed, period: Period): boolean {
  const [from, to] = widened(period);
  const isInside = (edge: Date | null): boolean =>
    edge !== null && edge.getTime() >= from && edge.getTime() <= to;
  return isInService(entry) && (isInside(entry.start) || isInside(entry.stop));
}

/** For each customer instance (`onu.port`), the keys of those `entries` that it is linked to. */
export function linkedKeys(options: {
  entries: TimedEntryRow[];
  links: TimedLinkRow[];
  /** The OLT's own channel rows, since its timer acts on the keys that it has. */
  channels: readonly { address: string; key: number }[];
}): Map<string, BitSet> {
  const keyAt = new Map(options.channels.map(({ address, key }) => [address, key]));
  const keyOf = new Map(options.entries.map(({ entryId, address }) => [entryId, keyAt.get(address ?? "")]));
  const keys = new Map<string, BitSet>();
  for (const link of options.links) {
    const key = keyOf.get(link.entryId) ?? FREE_KEY;
    if (key === FREE_KEY || !isInService(link)) continue;
    const instance = customerInstance(link);
    keys.set(instance, (keys.get(instance) ?? BitSet.empty).union(BitSet.of([key])));
  }
  return keys;
}

function isInService({ rowState }: Pick<TimedEntryRow, "rowState">): boolean {
  return rowState === "active" || rowState === null;
}

function widened({ from, to, marginSeconds }: Period): [number, number] {
  return [from.getTime() - marginSeconds * 1000, to.getTime() + marginSeconds * 1000];
}
