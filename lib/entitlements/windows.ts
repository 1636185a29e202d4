import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { ChannelLineup } from "./channel-lineup";
import { standingKeys, type Sold } from "./wanted";

/** An OLT's timer counts whole seconds, and may act this long after an edge and still be on time. */
export const TIMER_GRACE_MS = 2000;
/** Where Lineup opens a channel itself it starts this early, so as to be done in time. */
export const HEAD_START_MS = 1000;

/** A stretch in which one customer's key is open for pay-per-view. It is what a timed entry says. */
export interface Window {
  key: number;
  /** Milliseconds since 1970, with the clock margin already added on both sides. */
  start: number;
  stop: number;
}

/**
 * The OLT clears the bit at an entry's stop, whatever else had set it. So a key that the customer
 * holds anyway gets no window, and windows on one key that overlap or touch become one.
 */
export function windowsOf(sold: Sold, lineup: ChannelLineup): Window[] {
  if (sold.eventIds.length === 0) return [];
  const ordered = sold.eventIds.flatMap((id) => lineup.schedule.events.get(id) ?? []);
  if (ordered.length === 0) return [];
  const standing = standingKeys(sold, lineup);
  const merged: Window[] = [];
  const each = ordered
    .map((event) => ({
      key: lineup.withId(event.channelId)?.key ?? FREE_KEY,
      ...widened(event, lineup.schedule),
    }))
    .filter(({ key }) => key !== FREE_KEY && !standing.has(key))
    .sort((a, b) => a.key - b.key || a.start - b.start);
  for (const window of each) {
    const last = merged.at(-1);
    if (last?.key === window.key && window.start <= last.stop + TIMER_GRACE_MS)
      last.stop = Math.max(last.stop, window.stop);
    else merged.push(window);
  }
  return merged;
}

export function widened(
  { opensAt, closesAt }: { opensAt: Date; closesAt: Date },
  { marginMs, hasTimers }: { marginMs: number; hasTimers: boolean },
): Omit<Window, "key"> {
  return {
    start: opensAt.getTime() - (hasTimers ? marginMs : HEAD_START_MS),
    stop: closesAt.getTime() + marginMs,
  };
}

/**
 * The keys that must be set from `from` to `to`, and those that the OLT's clock may have either way.
 * With `opensEarly`, a window counts as open from when that clock may first have started it.
 */
export function keysIn(
  windows: Window[],
  period: { from: number; to: number; marginMs: number; opensEarly?: boolean },
): { open: BitSet; either: BitSet } {
  if (windows.length === 0) return { open: BitSet.empty, either: BitSet.empty };
  const { from, to, marginMs } = period;
  const leadMs = period.opensEarly ? marginMs : 0;
  const keysWhere = (holds: (window: Window) => boolean): BitSet =>
    BitSet.of(windows.filter(holds).map(({ key }) => key));
  const open = keysWhere(({ start, stop }) => start - leadMs <= from && to < stop - marginMs);
  const near = keysWhere(
    ({ start, stop }) => start - marginMs - TIMER_GRACE_MS <= to && from < stop + TIMER_GRACE_MS,
  );
  return { open, either: near.minus(open) };
}
