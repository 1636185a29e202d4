import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { TIMER_GRACE_MS, windowsOf, type Window } from "@/lib/entitlements/windows";
import type { BitSet } from "@/lib/mib/bit-set";
import type { RowWrite } from "@/lib/olt/rows";
import { keysInScope } from "../../scope";
import type { CustomerJob } from "../customer-job";
import type { Needs, Obstacle } from "../rounds";
import { isSameSpan, type OwnEntry } from "./own-entries";

/** Lineup's entries on one OLT, made ready for a slice. */
export interface Arrangement {
  entries: (OwnEntry & { key: number })[];
  /** By `windowId`: why a window has no entry. Null where Lineup opens and closes it by itself. */
  unarmed: Map<string, Obstacle | null>;
  hasWritten: boolean;
}

export const NO_ENTRIES: Arrangement = { entries: [], unarmed: new Map(), hasWritten: false };

export function windowId({ key, start, stop }: Window): string {
  return `${key} ${start} ${stop}`;
}

export function entryFor(window: Window, { entries }: Pick<Arrangement, "entries">): OwnEntry | undefined {
  return entries.find((entry) => entry.isActive && entry.key === window.key && isSameSpan(entry, window));
}

/** The windows that this job may act on and that the OLT's timer has not finished with. */
export function windowsInScope({ intent, scope }: CustomerJob, lineup: ChannelLineup, now: number): Window[] {
  if (!intent || !lineup.schedule.hasTimers) return [];
  const windows = windowsOf(intent, lineup);
  if (windows.length === 0) return windows;
  const keys = keysInScope(scope, lineup);
  return windows.filter(({ key, stop }) => keys.has(key) && now < stop + TIMER_GRACE_MS);
}

/** Whether any of what was paid for is still to come. In the margin after that, nothing new is set up. */
export function isWorthArming({ stop }: Window, lineup: ChannelLineup, now: number): boolean {
  return now < stop - lineup.schedule.marginMs;
}

/** The links to make and remove in one customer's row. An old link goes only once the new one is there. Pure. */
export function linkNeeds(
  job: CustomerJob,
  around: { lineup: ChannelLineup; timed: Arrangement; triggers: Map<number, string> },
  { now, openKeys }: { now: number; openKeys: BitSet },
): Needs {
  const { index: customer, links } = job;
  const { lineup, timed } = around;
  const writes: RowWrite[] = [];
  const wanted = new Set<number>();
  const waiting = new Set<number>();
  let obstacle: Obstacle | undefined;
  for (const window of job.row ? windowsInScope(job, lineup, now) : []) {
    const entry = entryFor(window, timed);
    if (entry) wanted.add(entry.entryId);
    if ((entry && links.has(entry.entryId)) || !isWorthArming(window, lineup, now)) continue;
    const lack = entry ? undefined : (timed.unarmed.get(windowId(window)) ?? undefined);
    if (entry) writes.push({ kind: "link", customer, entryId: entry.entryId });
    if (entry ?? lack) waiting.add(window.key);
    obstacle ??= lack;
  }
  for (const { entryId, key } of links.size > 0 ? timed.entries : []) {
    if (!links.has(entryId) || wanted.has(entryId) || waiting.has(key)) continue;
    // Some agents clear the bit on unlinking, so one that is to stay set is granted in the same request.
    const keepOpen = job.row && openKeys.has(key) ? around.triggers.get(key) : undefined;
    writes.push({ kind: "unlink", customer, entryId, keepOpen });
  }
  return { writes, obstacle };
}
