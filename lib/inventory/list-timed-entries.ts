import { db } from "@/lib/db/client";
import type { ObservedTimedEntry } from "@/lib/db/generated/client";
import type { List, Paging } from "@/lib/db/list";
import { sliceOf } from "@/lib/db/offset-list";
import { matchesWords } from "@/lib/db/text-search";
import { findOlt } from "./find-olt";

export interface TimedEntryView extends Omit<ObservedTimedEntry, "oltId"> {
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
    db().observedTimedEntry.findMany({
      where: { oltId },
      omit: { oltId: true },
      orderBy: [{ start: "asc" }, { entryId: "asc" }],
    }),
    db().observedTimedLink.groupBy({ by: "entryId", where: { oltId }, _count: true }),
    db().channel.findMany({ select: { address: true, name: true } }),
  ]);
  const linked = new Map(links.map(({ entryId, _count }) => [entryId, _count]));
  const names = new Map<string | null, string>(channels.map(({ address, name }) => [address, name]));
  const now = new Date();

  const matching = entries
    .map((entry) => ({
      ...entry,
      channel: names.get(entry.address) ?? null,
      phase: phaseOf(entry, now),
      linkedCustomers: linked.get(entry.entryId) ?? 0,
    }))
    .filter(({ channel, address, entryId }) => matchesWords(options.q, [channel, address, entryId]));
  return sliceOf(matching, options);
}

function phaseOf(
  { start, stop, rowState }: Omit<ObservedTimedEntry, "oltId">,
  now: Date,
): TimedEntryView["phase"] {
  if (rowState !== null && rowState !== "active") return "inactive";
  if (!start || !stop) return "unreadable";
  if (now >= stop) return "over";
  return now >= start ? "running" : "upcoming";
}
