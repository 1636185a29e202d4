import { IS_SENT } from "@/lib/changes/claims";
import { readEntries, spansOf, type Entries, type Span } from "@/lib/changes/write/timed/own-entries";
import { LINGER_MS, tidyEntries } from "@/lib/changes/write/timed/tidy-entries";
import { db } from "@/lib/db/client";
import type { OwnTimedEntry } from "@/lib/db/generated/client";
import { notify } from "@/lib/db/notifications";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { customerDrift } from "@/lib/entitlements/drift";
import { loadWantedCustomers } from "@/lib/entitlements/load-customers";
import { loadLineup } from "@/lib/entitlements/load-lineups";
import { TIMER_GRACE_MS } from "@/lib/entitlements/windows";
import { noticeRestart } from "@/lib/inventory/sync/notice-restart";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { writeHoldOf } from "@/lib/inventory/write-hold";
import { log } from "@/lib/log";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { CustomerIndex } from "@/lib/mib/row-index";
import { readCustomers } from "@/lib/olt/read-rows";
import { isRequestFailure } from "@/lib/snmp/errors";
import { mendWindow } from "./mend-window";
import { isOnTime, readClock, sightingOf, type ClockReading } from "./read-clock";

const LOOK_EVERY_MS = 5000;
/** An OLT whose clock is ahead opens early, so watching begins this long before an entry's start. */
const LOOK_AHEAD_MS = 3_600_000;
/** For what is left over and will not go. */
const LOOK_RARELY_MS = 300_000;
const LOOK_AGAIN_MS = 30_000;

export function isWatchDue({ watchAt }: { watchAt: Date | null }): boolean {
  return watchAt !== null && watchAt <= new Date();
}

/** Looks at Lineup's entries if it is time to: one linked customer of each, from before it opens until it is gone. */
export async function watchEntries(visit: OltVisit): Promise<void> {
  if (!isWatchDue(visit.olt) || writeHoldOf(visit.olt)) return;
  const data = { watchAt: await lookAtAll(visit).catch((error: unknown) => afterFailure(visit, error)) };
  await db().olt.updateMany({ where: { id: visit.olt.id }, data });
  visit.olt = { ...visit.olt, ...data };
}

/** An OLT that answers, but not for its timed tables, must still get its other writes. */
function afterFailure({ olt }: OltVisit, error: unknown): Date {
  if (!isRequestFailure(error)) throw error;
  log.warn({ olt: olt.name, err: error }, "Could not look at the timed entries");
  return new Date(Date.now() + LOOK_AGAIN_MS);
}

/** Returns when to look next. */
async function lookAtAll(visit: OltVisit): Promise<Date | null> {
  const hasRestarted = await noticeRestart(visit);
  const entries = await readEntries(visit);
  const lineup = await loadLineup(db(), visit.olt.id);
  for (const record of entries.records) {
    const span = spanOf(record, entries);
    if (span && Date.now() >= span.start - LOOK_AHEAD_MS)
      await look(visit, { record, span, entries, lineup, hasRestarted });
  }
  await tidyEntries(visit, entries);
  return nextLook(await db().ownTimedEntry.findMany({ where: { oltId: visit.olt.id } }), entries);
}

interface Look {
  record: OwnTimedEntry;
  span: Span;
  entries: Entries;
  lineup: ChannelLineup;
  hasRestarted: boolean;
}

async function look(visit: OltVisit, { record, span, entries, lineup, hasRestarted }: Look): Promise<void> {
  const { oltId, entryId } = record;
  const key = lineup.at(record.address)?.key ?? FREE_KEY;
  const isThere = !entries.gone.includes(record);
  const sentinel = await readSentinel(visit, { entryId, key, lineup });
  const now = Date.now();
  const isOpen = sentinel?.isOpen ?? record.seenAs === "open";
  const sighting = sightingOf({ isThere, isOpen, start: span.start, now });

  const before = { sighting: record.seenAs, at: record.seenAt?.getTime() ?? 0 };
  const reading =
    hasRestarted || (isThere && !sentinel) ? null : readClock(span, before, { sighting, at: now });
  if (reading) await storeClock(visit, reading);
  await db().ownTimedEntry.updateMany({
    where: { oltId, entryId },
    data: { seenAs: sighting, seenAt: new Date(now) },
  });

  const wentEarly = !isThere && sentinel !== null && now < span.stop - lineup.schedule.marginMs;
  // Just after its start the check of every order is on its way anyway.
  const isAtStart = now >= span.start && now < span.start + LOOK_EVERY_MS + TIMER_GRACE_MS;
  if (wentEarly || (sentinel?.isWrong && !isAtStart && now < span.stop))
    await mendWindow(visit, { record, span, key, lineup });
}

/** One customer who is linked to the entry and whose bit Lineup is not moving. Null if there is none. */
async function readSentinel(
  visit: OltVisit,
  { entryId, key, lineup }: { entryId: number; key: number; lineup: ChannelLineup },
): Promise<{ isOpen: boolean; isWrong: boolean } | null> {
  const oltId = visit.olt.id;
  const indexes = await db().$queryRaw<(CustomerIndex & { isBeingChecked: boolean })[]>`
    SELECT l.onu::float8, l.port::float8, pending.count > 0 AS "isBeingChecked"
    FROM "ObservedTimedLink" l JOIN "Customer" c USING ("oltId", onu, port), LATERAL (
      SELECT count(*), bool_or(${IS_SENT} OR change.action <> 'check-event') AS "mayMove"
      FROM "ChangeTarget" t JOIN "ChangePart" p ON p.id = t."partId" JOIN "Change" change ON change.id = p."changeId"
      WHERE t."customerId" = c.id AND t.status = 'pending') pending
    WHERE l."oltId" = ${oltId} AND "entryId" = ${entryId} AND pending."mayMove" IS NOT TRUE
    LIMIT 1`;
  const [customer] = (await loadWantedCustomers(db(), { oltId, indexes })).values();
  if (!customer) return null;
  const readAt = Date.now();
  const [row = null] = await readCustomers(visit.link, indexes);
  if (!row) return null;
  const period = { from: readAt, to: Date.now() };
  const drift = customerDrift({ intent: customer.intent, row, lineup, period, judged: BitSet.of([key]) });
  return {
    isOpen: row.keys.has(key),
    isWrong: drift.some(({ keys }) => keys.has(key)) && !indexes[0]?.isBeingChecked,
  };
}

async function storeClock({ olt, settings }: OltVisit, clock: ClockReading): Promise<void> {
  const verified = isOnTime(clock, settings.clockMarginSeconds) && {
    verifiedTimeFormat: settings.timeFormat,
  };
  await db().olt.updateMany({ where: { id: olt.id }, data: { clock, ...verified } });
  await notify(db(), `olt:${olt.id}`);
}

/** Nothing for an id that turned out to be another manager's. */
function spanOf(record: OwnTimedEntry, { own, gone }: Entries): Span | undefined {
  const isGone = gone.some(({ entryId }) => entryId === record.entryId);
  return isGone ? spansOf(record).at(-1) : own.find(({ entryId }) => entryId === record.entryId);
}

function nextLook(records: OwnTimedEntry[], { own }: Entries): Date | null {
  const now = Date.now();
  const times = records.map((record) => {
    const span = own.find(({ entryId }) => entryId === record.entryId);
    if (!span || now > span.stop + LINGER_MS + LOOK_RARELY_MS) return now + LOOK_RARELY_MS;
    // The check of every order is due then, and this look must see the OLT's own work before that mends it.
    const justStarted = span.start + TIMER_GRACE_MS;
    return Math.min(
      Math.max(now + LOOK_EVERY_MS, span.start - LOOK_AHEAD_MS),
      justStarted > now ? justStarted : Infinity,
    );
  });
  return times.length > 0 ? new Date(Math.min(...times)) : null;
}
