import type { CarriedChannel } from "@/lib/entitlements/channel-lineup";
import type { OltChannel } from "@/lib/entitlements/observed";
import { startsOrStopsDuring } from "@/lib/entitlements/timed-keys";
import { heldChannels, NOTHING_SOLD, runningOrders } from "@/lib/entitlements/wanted";
import { keysIn, windowsOf } from "@/lib/entitlements/windows";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { TimedEntryRow } from "@/lib/olt/rows";
import type { CustomerFacts } from "./customer-facts";
import { runningEntries, timedKeys } from "./customer-view";

/** Why a customer should be able to watch a channel. */
export type Reason =
  | { kind: "free" | "direct" | "kept-key" }
  | { kind: "package"; name: string }
  | { kind: "shared-key"; channels: string[] }
  | { kind: "order"; event: number; title: string; closesAt: Date };

export type Verdict =
  | "watchable"
  | "not-sold"
  /** Sold and open on the OLT, but a lock stands in the way. */
  | "customer-locked"
  | "channel-locked"
  /** Wanted and observed differ, and a change is on its way. */
  | "granting"
  | "revoking"
  /** They differ because an event or a timed entry started or stopped after the row was read. */
  | "unread"
  /** Open a little before or after an event that was ordered, as the clock margin allows. */
  | "margin"
  /** Not sold through Lineup, but open by another manager's timed entry. */
  | "other-manager"
  | "missing"
  | "extra";

export interface ChannelAccess extends Pick<CarriedChannel, "address" | "name" | "number" | "key"> {
  /** False for a channel that only the OLT has. */
  known: boolean;
  /** Empty when it is not wanted. */
  reasons: Reason[];
  /** A running timed entry that Lineup did not make. It is no part of what was sold. */
  otherEntry: Pick<TimedEntryRow, "stop"> | null;
  /** Whether the OLT's rows open it to this customer, locks aside. */
  observed: boolean;
  verdict: Verdict;
}

/** For every channel of the customer's OLT: should they see it, why, and do they? */
export function channelAccess(
  facts: CustomerFacts,
  now: Date,
  othersEntries: TimedEntryRow[],
): ChannelAccess[] {
  const { lineup, row } = facts;
  const onOlt = new Map(facts.oltChannels.map((channel) => [channel.address, channel]));
  const strangers = facts.oltChannels
    .filter(({ address }) => !lineup.at(address))
    .map(({ address, key }) => ({ id: null, address, name: address, number: null, key }));
  const reasonsFor = explainer(facts, now);
  const judge = judgeOf(facts, now);
  const others = runningEntries({ ...facts, entries: othersEntries }, now).map((entry) => ({
    stop: entry.stop,
    keys: timedKeys(facts, [entry]),
  }));

  return [...lineup.channels, ...strangers].map(({ id, address, name, number, key }) => {
    const there = onOlt.get(address);
    const reasons = reasonsFor({ id, key });
    const observed = Boolean(row && there && (there.key === FREE_KEY || row.keys.has(there.key)));
    const other = others.find(({ keys }) => keys.has(key));
    const otherEntry = other ? { stop: other.stop } : null;
    const verdict = judge({
      key,
      there,
      wanted: reasons.length > 0,
      observed,
      hasOtherEntry: other !== undefined,
    });
    return { address, name, number, key, known: id !== null, reasons, otherEntry, observed, verdict };
  });
}

function explainer(
  facts: CustomerFacts,
  now: Date,
): (channel: { id: number | null; key: number }) => Reason[] {
  const { lineup } = facts;
  const sold = facts.intent ?? NOTHING_SOLD;
  const held = heldChannels(sold, lineup);
  const packages = sold.packageIds.flatMap((id) => lineup.packages.get(id) ?? []);
  const orders = runningOrders(sold, lineup, now);

  return ({ id, key }) => {
    if (key === FREE_KEY) return [{ kind: "free" }];
    const reasons: Reason[] = [];
    if (id !== null && sold.grants.has(id)) reasons.push({ kind: "direct" });
    for (const { name, channelIds } of packages) {
      if (id !== null && channelIds.has(id)) reasons.push({ kind: "package", name });
    }
    const siblings = lineup.withKey(key).filter((other) => other.id !== id && held.has(other.id));
    if (siblings.length > 0) reasons.push({ kind: "shared-key", channels: siblings.map(({ name }) => name) });
    if (sold.keptKeys.has(key)) reasons.push({ kind: "kept-key" });
    for (const { id: event, title, closesAt, channelId } of orders) {
      if (lineup.withId(channelId)?.key === key) reasons.push({ kind: "order", event, title, closesAt });
    }
    return reasons;
  };
}

interface Case {
  key: number;
  there: OltChannel | undefined;
  wanted: boolean;
  observed: boolean;
  hasOtherEntry: boolean;
}

function judgeOf(facts: CustomerFacts, now: Date): (channel: Case) => Verdict {
  const drifted = facts.drift.reduce((all, { keys }) => all.union(keys), BitSet.empty);
  const sinceRead = { from: facts.observedAt ?? now, to: now, marginSeconds: facts.clockMarginSeconds };
  const moved = timedKeys(
    facts,
    facts.entries.filter((entry) => startsOrStopsDuring(entry, sinceRead)),
  );
  const windows = windowsOf(facts.intent ?? NOTHING_SOLD, facts.lineup);
  const orderedSince = (from: Date): ReturnType<typeof keysIn> =>
    keysIn(windows, { from: from.getTime(), to: now.getTime(), marginMs: facts.lineup.schedule.marginMs });
  const [atPresent, sinceReading] = [orderedSince(now), orderedSince(sinceRead.from)];

  return ({ key, there, wanted, observed, hasOtherEntry }) => {
    if (observed && !wanted && hasOtherEntry) return "other-manager";
    if (wanted === observed) {
      if (!wanted) return "not-sold";
      if (isClosed(facts.row)) return "customer-locked";
      return isClosed(there) ? "channel-locked" : "watchable";
    }
    const onlyTheBitDiffers = facts.row !== null && there?.key === key;
    if (onlyTheBitDiffers && !drifted.has(key)) {
      if (observed && (atPresent.open.has(key) || atPresent.either.has(key))) return "margin";
      if (moved.has(key) || sinceReading.either.has(key)) return "unread";
      if (facts.pending > 0) return wanted ? "granting" : "revoking";
    }
    return wanted ? "missing" : "extra";
  };
}

/** `shuttingDown` counts, since it refuses whoever tunes in now. */
function isClosed(row: Pick<OltChannel, "adminState" | "rowState"> | null | undefined): boolean {
  return (row?.adminState ?? "unlocked") !== "unlocked" || (row?.rowState ?? "active") !== "active";
}
