import { db } from "@/lib/db/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { loadWantedCustomers } from "@/lib/entitlements/load-customers";
import { windowsOf, type Window } from "@/lib/entitlements/windows";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { customerInstance } from "@/lib/mib/row-index";
import type { TimedLinkRow } from "@/lib/olt/rows";
import { walkTimedLinks } from "@/lib/olt/walk-tables";
import type { CustomerJob } from "../customer-job";
import type { Obstacle } from "../rounds";
import { entryFor, isWorthArming, windowId, windowsInScope, type Arrangement } from "./link-needs";
import { createEntry, retimeEntry } from "./make-entry";
import { isSameSpan, readEntries, type Entries, type OwnEntry } from "./own-entries";

const NO_CHANNEL: Obstacle = {
  cause: "channel-drifted",
  detail: "The OLT has no channel with the event's key. Repair the OLT's channels, then try again.",
};

interface Options {
  lineup: ChannelLineup;
  jobs: CustomerJob[];
  entries: Entries;
  triggers: Map<number, string>;
}

/** Sees to it that each window in a slice has its entry: one for each key and window, shared by its customers. */
export async function arrangeEntries(visit: OltVisit, options: Options): Promise<Arrangement> {
  const { lineup, jobs, triggers } = options;
  let { entries } = options;
  const now = Date.now();
  const withKeys = (): Arrangement["entries"] =>
    entries.own.map((entry) => ({ ...entry, key: lineup.at(entry.address)?.key ?? FREE_KEY }));
  const windows = jobs
    .flatMap((job) => windowsInScope(job, lineup, now))
    .filter((window) => isWorthArming(window, lineup, now));
  const found = { entries: withKeys() };
  const lacking = new Map(
    windows.filter((window) => !entryFor(window, found)).map((one) => [windowId(one), one]),
  );
  const unarmed: Arrangement["unarmed"] = new Map();
  if (lacking.size === 0) return { ...found, unarmed, hasWritten: false };

  const links = await walkTimedLinks(visit.link);
  const inUse = new Set([...links, ...entries.foreign, ...entries.records].map(({ entryId }) => entryId));
  for (const [id, window] of lacking) {
    const movable = await entryToMove(visit, { window, lineup, links, candidates: withKeys() });
    if (movable) {
      await retimeEntry(visit, { entry: movable, span: window, entries });
      entries = await readEntries(visit);
      if (entryFor(window, { entries: withKeys() })) continue;
    }
    const address = triggers.get(window.key);
    const obstacle =
      address === undefined ? NO_CHANNEL : await createEntry(visit, { address, span: window, inUse });
    // An OLT whose clock is ahead drops a running entry at once. Lineup then sees the rest through itself.
    const isOverThere = obstacle?.cause === "not-applied" && window.start <= now;
    if (obstacle) unarmed.set(id, isOverThere ? null : obstacle);
  }
  entries = await readEntries(visit);
  return { entries: withKeys(), unarmed, hasWritten: true };
}

/** An entry all of whose customers now want this window in its place, in this slice or a later one. */
async function entryToMove(
  visit: OltVisit,
  options: {
    window: Window;
    lineup: ChannelLineup;
    links: TimedLinkRow[];
    candidates: Arrangement["entries"];
  },
): Promise<OwnEntry | undefined> {
  const { window, lineup, links, candidates } = options;
  const now = Date.now();
  for (const entry of candidates.filter(({ key, isActive }) => isActive && key === window.key)) {
    // The MIB does not say what moving a start across the present does to the bits.
    const hasStarted = ({ start }: { start: number }): boolean => start - lineup.schedule.marginMs <= now;
    if (entry.start !== window.start && (hasStarted(entry) || hasStarted(window))) continue;
    const indexes = links.filter(({ entryId }) => entryId === entry.entryId);
    if (indexes.length === 0) continue;
    const customers = await loadWantedCustomers(db(), { oltId: visit.olt.id, indexes });
    const movesAlong = (link: TimedLinkRow): boolean => {
      const customer = customers.get(customerInstance(link));
      const wanted = customer
        ? windowsOf(customer.intent, lineup).filter(({ key }) => key === window.key)
        : [];
      return wanted.some((one) => isSameSpan(one, window)) && !wanted.some((one) => isSameSpan(one, entry));
    };
    if (indexes.every(movesAlong)) return entry;
  }
  return undefined;
}
