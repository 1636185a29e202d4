import { db } from "@/lib/db/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { loadObservedChannels } from "@/lib/entitlements/observed";
import {
  instant,
  linkedKeys,
  runsDuring,
  startsOrStopsDuring,
  type Period,
} from "@/lib/entitlements/timed-keys";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { BitSet } from "@/lib/mib/bit-set";
import { customerInstance } from "@/lib/mib/row-index";
import { readChannels, readTimedLinks } from "@/lib/olt/read-rows";
import type { ChannelRow, TimedEntryRow } from "@/lib/olt/rows";
import { keysNow, owedToCustomer } from "../owed";
import { coversWholeRow, namedChannels } from "../scope";
import type { CustomerJob } from "./customer-job";
import type { Surroundings } from "./customer-needs";
import type { Obstacle } from "./rounds";
import { windowsInScope, type Arrangement } from "./timed/link-needs";
import { readEntries, type Entries } from "./timed/own-entries";

/** A bitmap is not written this close to a timed entry's start or stop. */
const EDGE_GUARD_SECONDS = 60;
const EDGE_RETRY_MS = 15_000;

export interface Survey extends Omit<Surroundings, "bitmapBan" | "timed"> {
  /** Null where no write of the slice can depend on them. */
  entries: Entries | null;
  /** Whether Lineup has entries of its own here, or is to make some. */
  isTimed: boolean;
}

/**
 * Reads afresh what a slice's writes depend on besides the customers' own rows: the keys that
 * triggers would act on, and the timed entries. It tells each job which of its keys other managers'
 * entries hold open.
 */
export async function survey(visit: OltVisit, lineup: ChannelLineup, jobs: CustomerJob[]): Promise<Survey> {
  const { features } = visit.link.dialect;
  const now = Date.now();
  const timedKeys = BitSet.of(jobs.flatMap((job) => windowsInScope(job, lineup, now)).map(({ key }) => key));
  const isTimed = !timedKeys.isEmpty || visit.olt.watchAt !== null;
  let [named, set, clear] = [BitSet.empty, timedKeys, BitSet.empty];
  for (const job of jobs) {
    const owed = owedToCustomer(job, { lineup, features });
    named = named.union(namedChannels(job.scope));
    if (owed.kind === "update") [set, clear] = [set.union(owed.set), clear.union(owed.clear)];
    // A new row needs all its keys, and so may one whose links turn out to be in the way.
    const needsAll =
      owed.kind === "create" ||
      (isTimed && coversWholeRow(job.scope) && Boolean(job.intent?.eventIds.length));
    if (needsAll && job.intent) set = set.union(keysNow(job.intent, lineup).wanted);
  }
  const keys = lineup.keysOf(named).union(set).union(clear);
  const needsEntries = features.timedEntitlements && (isTimed || !set.union(clear).isEmpty);
  const [channels, entries] = await Promise.all([
    readChannelsWith(visit, lineup, keys),
    needsEntries ? readEntries(visit) : null,
  ]);
  const present = [...channels.values()].filter((row) => row !== null);
  await tellTimedKeys(visit, {
    jobs,
    entries: entries?.foreign ?? [],
    channels: present.filter(({ key }) => clear.has(key)),
  });

  const drifted = new Map<number, ChannelRow | null>();
  for (const [address, row] of channels) {
    const wanted = lineup.at(address);
    if (wanted && wanted.key !== row?.key) drifted.set(wanted.id, row);
  }
  // An active row is the safer bet where several share a key, so those come last and win.
  const usable = present.toSorted(
    (a, b) => Number(a.rowState === "active") - Number(b.rowState === "active"),
  );
  const triggers = new Map(usable.map(({ key, address }) => [key, address]));
  return { lineup, features, triggers, drifted, entries, isTimed };
}

/** By address: Lineup's channels with these keys, and those that the cache shows with them. */
async function readChannelsWith(
  visit: OltVisit,
  lineup: ChannelLineup,
  keys: BitSet,
): Promise<Map<string, ChannelRow | null>> {
  const hasStrayKey = keys.toArray().some((key) => lineup.withKey(key).length === 0);
  const cached = hasStrayKey ? await loadObservedChannels(db(), visit.olt.id) : [];
  const candidates = [...lineup.openedBy(keys), ...cached.filter(({ key }) => keys.has(key))];
  const addresses = [...new Set(candidates.map(({ address }) => address))];
  const rows = await readChannels(visit.link, addresses);
  return new Map(addresses.map((address, position) => [address, rows[position] ?? null]));
}

async function tellTimedKeys(
  visit: OltVisit,
  { jobs, entries: all, channels }: { jobs: CustomerJob[]; entries: TimedEntryRow[]; channels: ChannelRow[] },
): Promise<void> {
  const entries = all.filter(
    (entry) =>
      runsDuring(entry, around(visit, 0)) && channels.some(({ address }) => address === entry.address),
  );
  const candidates = jobs.flatMap(({ index }) => entries.map(({ entryId }) => ({ ...index, entryId })));
  const links = (await readTimedLinks(visit.link, candidates)).filter((link) => link !== null);
  const keys = linkedKeys({ entries, links, channels });
  for (const job of jobs) job.timedKeys = keys.get(customerInstance(job.index));
}

/** Set near the edge of a timed entry, where a bitmap could undo what the OLT's timer just did. */
export function timedEdgeOf(
  visit: OltVisit,
  { entries: found }: Survey,
  timed: Arrangement,
): Obstacle | null {
  const own = timed.entries.map(({ start, stop }) => ({
    start: new Date(start),
    stop: new Date(stop),
    rowState: null,
  }));
  const entries = [...own, ...(found?.foreign ?? [])];
  if (!entries.some((entry) => startsOrStopsDuring(entry, around(visit, EDGE_GUARD_SECONDS)))) return null;
  return {
    cause: "timed-entry",
    detail: "This needs a whole bitmap written, which waits while a timed entry is starting or stopping.",
    until: new Date(Date.now() + EDGE_RETRY_MS),
  };
}

function around(visit: OltVisit, seconds: number): Period {
  return instant(new Date(), visit.settings.clockMarginSeconds + seconds);
}
