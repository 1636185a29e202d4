import { asOwn } from "@/lib/changes/write/timed/own-entries";
import { db } from "@/lib/db/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import type { TimedEntryRow } from "@/lib/olt/rows";

export interface EntryOrigin {
  madeBy: "lineup" | "other";
  /** What one of Lineup's entries is for. Events that overlap or touch share one. */
  events: { id: number; title: string }[];
}

/** A look-up for who made each of an OLT's cached timed entries. */
export async function loadEntryOrigins(options: {
  oltId: number;
  entries: TimedEntryRow[];
  lineup: ChannelLineup;
}): Promise<(entry: TimedEntryRow) => EntryOrigin> {
  const { oltId, entries, lineup } = options;
  if (entries.length === 0) return () => ({ madeBy: "other", events: [] });
  const now = Date.now();
  const earliest = new Date(
    entries.reduce((first, { start }) => Math.min(first, start?.getTime() ?? now), now),
  );
  const [records, runs] = await Promise.all([
    db().ownTimedEntry.findMany({ where: { oltId } }),
    db().ppvRun.findMany({
      where: { oltId, event: { cancelledAt: null, closesAt: { gte: earliest } } },
      include: { event: true },
      orderBy: { event: { opensAt: "asc" } },
    }),
  ]);
  const recordOf = new Map(records.map((record) => [record.entryId, record]));
  const windows = runs.map(({ event: { id, title, address, opensAt, closesAt }, marginMs }) => ({
    event: { id, title },
    key: lineup.at(address)?.key,
    start: opensAt.getTime() - marginMs,
    stop: closesAt.getTime() + marginMs,
  }));

  return (entry) => {
    const [start, stop] = [entry.start?.getTime() ?? NaN, entry.stop?.getTime() ?? NaN];
    const key = lineup.at(entry.address ?? "")?.key;
    const inside = windows.filter((one) => one.key === key && one.start >= start && one.stop <= stop);
    const record = recordOf.get(entry.entryId);
    // An entry that ran out stays in the cache until the next sync, but its record goes at once.
    const isOwn = record
      ? asOwn(entry, record) !== undefined
      : stop <= now && inside.some((one) => one.start === start) && inside.some((one) => one.stop === stop);
    return isOwn
      ? { madeBy: "lineup", events: inside.map(({ event }) => event) }
      : { madeBy: "other", events: [] };
  };
}
