import { db, type Database } from "@/lib/db/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { loadTimedLinks, storeTimedLinks } from "@/lib/entitlements/observed";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { timedLinkInstance } from "@/lib/mib/row-index";
import { readTimedLinks } from "@/lib/olt/read-rows";
import { coversWholeRow, keysInScope } from "../../scope";
import type { CustomerJob } from "../customer-job";
import { entryFor, windowsInScope, type Arrangement } from "./link-needs";

/** Tells each job which of Lineup's entries it could be linked to, and so must ask about. */
export async function chooseLinksToRead(
  visit: OltVisit,
  { lineup, jobs, timed }: { lineup: ChannelLineup; jobs: CustomerJob[]; timed: Arrangement },
): Promise<void> {
  if (timed.entries.length === 0) return;
  const wholeRows = jobs.filter(({ scope }) => coversWholeRow(scope)).map(({ index }) => index);
  const cached = new Set(
    (await loadTimedLinks(db(), { oltId: visit.olt.id, indexes: wholeRows })).map(timedLinkInstance),
  );
  const now = Date.now();
  for (const job of jobs) {
    const keys = keysInScope(job.scope, lineup);
    const wanted = windowsInScope(job, lineup, now).map((window) => entryFor(window, timed)?.entryId);
    // Asking every row of a repair about every entry would take many times the repair itself.
    const isLikely = (entryId: number): boolean =>
      !job.scope.everything ||
      wanted.includes(entryId) ||
      cached.has(timedLinkInstance({ ...job.index, entryId }));
    job.entryIds = timed.entries
      .filter(({ key, entryId }) => keys.has(key) && isLikely(entryId))
      .map(({ entryId }) => entryId);
  }
}

export async function readLinks(visit: OltVisit, jobs: CustomerJob[]): Promise<void> {
  const asked = jobs.flatMap((job) => job.entryIds.map((entryId) => ({ job, entryId })));
  if (asked.length === 0) return;
  const rows = await readTimedLinks(
    visit.link,
    asked.map(({ job, entryId }) => ({ ...job.index, entryId })),
  );
  asked.forEach(({ job, entryId }, position) => {
    const row = rows[position];
    if (row && (row.rowState ?? "active") === "active") job.links.add(entryId);
    else job.links.delete(entryId);
  });
}

export async function cacheLinks(tx: Database, visit: OltVisit, jobs: CustomerJob[]): Promise<void> {
  const asked = jobs.flatMap((job) =>
    job.entryIds.map((entryId) => ({
      link: { ...job.index, entryId, rowState: "active" as const },
      isThere: job.links.has(entryId),
    })),
  );
  for (const { link } of asked) visit.reread.links.add(timedLinkInstance(link));
  await storeTimedLinks(tx, {
    oltId: visit.olt.id,
    found: asked.filter(({ isThere }) => isThere).map(({ link }) => link),
    gone: asked.filter(({ isThere }) => !isThere).map(({ link }) => link),
  });
}
