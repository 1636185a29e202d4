import { db } from "@/lib/db/client";
import type { OwnTimedEntry } from "@/lib/db/generated/client";
import { storeTimedEntries } from "@/lib/entitlements/observed";
import type { Window } from "@/lib/entitlements/windows";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import type { TimedEntryRow } from "@/lib/olt/rows";
import { walkTimedEntries } from "@/lib/olt/walk-tables";

export type Span = Pick<Window, "start" | "stop">;

/** One of Lineup's entries, as the OLT has it now. */
export interface OwnEntry extends Span {
  entryId: number;
  address: string;
  /** False for a row that is half made or out of service, which opens nothing. */
  isActive: boolean;
}

/** The OLT's timed entries, told apart into Lineup's and other managers'. */
export interface Entries {
  own: OwnEntry[];
  foreign: TimedEntryRow[];
  /** Lineup's, but no longer on the OLT. Links to them may have stayed behind. */
  gone: OwnTimedEntry[];
  records: OwnTimedEntry[];
}

/** Walks the entries afresh. An id that another manager has since taken is no longer Lineup's. */
export async function readEntries(visit: OltVisit): Promise<Entries> {
  const oltId = visit.olt.id;
  const rows = await walkTimedEntries(visit.link);
  const records = await db().ownTimedEntry.findMany({ where: { oltId } });
  const entries: Entries = { own: [], foreign: [], gone: [], records };
  const taken: number[] = [];
  for (const row of rows) {
    const record = records.find(({ entryId }) => entryId === row.entryId);
    const own = record && asOwn(row, record);
    if (own) entries.own.push(own);
    else entries.foreign.push(row);
    if (record && !own) taken.push(row.entryId);
  }
  entries.gone = records.filter((record) => !rows.some(({ entryId }) => entryId === record.entryId));
  if (taken.length > 0) await db().ownTimedEntry.deleteMany({ where: { oltId, entryId: { in: taken } } });

  // The cache keeps an entry that ran out until the next sync, as it explains bits that were read before.
  const found = rows.filter((row) => entries.own.some(({ entryId }) => entryId === row.entryId));
  for (const { entryId } of found) visit.reread.entries.add(entryId);
  await storeTimedEntries(db(), { oltId, found, gone: [] });
  return entries;
}

export function spansOf(record: Pick<OwnTimedEntry, "spans">): Span[] {
  return record.spans as unknown as Span[];
}

export function isSameSpan(a: Span, b: Span): boolean {
  return a.start === b.start && a.stop === b.stop;
}

export function asOwn(row: TimedEntryRow, record: OwnTimedEntry): OwnEntry | undefined {
  const { entryId, address } = record;
  const span = spansOf(record).findLast(
    ({ start, stop }) => (row.start?.getTime() ?? start) === start && (row.stop?.getTime() ?? stop) === stop,
  );
  if (!span || (row.address ?? address) !== address) return undefined;
  return { entryId, address, ...span, isActive: (row.rowState ?? "active") === "active" };
}
