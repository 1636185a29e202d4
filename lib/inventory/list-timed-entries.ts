import { db } from "@/lib/db/client";
import type { List, Paging } from "@/lib/db/list";
import { sliceOf } from "@/lib/db/offset-list";
import { matchesWords } from "@/lib/db/text-search";
import { loadLineup } from "@/lib/entitlements/load-lineups";
import { loadTimedEntries } from "@/lib/entitlements/observed";
import type { TimedEntryRow } from "@/lib/olt/rows";
import { loadEntryOrigins, type EntryOrigin } from "@/lib/ppv/entry-origins";
import { findOlt } from "./find-olt";

export interface TimedEntryView extends TimedEntryRow, EntryOrigin {
  /** The catalogue's name for its channel. */
  channel: string | null;
  /** `inactive` is a row that is not in service; `unreadable` one whose times are in no known format. */
  phase: "upcoming" | "running" | "over" | "inactive" | "unreadable";
  linkedCustomers: number;
}

/** The OLT's own timers, whoever made them, the earliest first. */
export async function listTimedEntries(
  options: { name: string; q?: string } & Paging,
): Promise<List<TimedEntryView>> {
  const { id: oltId } = await findOlt(db(), options.name);
  const [entries, links, channels] = await Promise.all([
    loadTimedEntries(db(), oltId),
    db().observedTimedLink.groupBy({ by: "entryId", where: { oltId }, _count: true }),
    db().channel.findMany({ select: { address: true, name: true } }),
  ]);
  const linked = new Map(links.map(({ entryId, _count }) => [entryId, _count]));
  const names = new Map<string | null, string>(channels.map(({ address, name }) => [address, name]));
  const originOf = await loadEntryOrigins({ oltId, entries, lineup: await loadLineup(db(), oltId) });
  const startOf = ({ start }: TimedEntryRow): number => start?.getTime() ?? Number.MAX_SAFE_INTEGER;
  const now = new Date();

  const matching = entries
    .sort((a, b) => startOf(a) - startOf(b) || a.entryId - b.entryId)
    .map((entry) => ({
      ...entry,
      ...originOf(entry),
      channel: names.get(entry.address) ?? null,
      phase: phaseOf(entry, now),
      linkedCustomers: linked.get(entry.entryId) ?? 0,
    }))
    .filter(({ channel, address, entryId, events }) =>
      matchesWords(options.q, [channel, address, entryId, ...events.map(({ title }) => title)]),
    );
  return sliceOf(matching, options);
}

function phaseOf({ start, stop, rowState }: TimedEntryRow, now: Date): TimedEntryView["phase"] {
  if (rowState !== null && rowState !== "active") return "inactive";
  if (!start || !stop) return "unreadable";
  if (now >= stop) return "over";
  return now >= start ? "running" : "upcoming";
}
