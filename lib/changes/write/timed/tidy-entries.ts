import { db } from "@/lib/db/client";
import { storeTimedEntries, storeTimedLinks } from "@/lib/entitlements/observed";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { timedLinkInstance } from "@/lib/mib/row-index";
import { readTimedLinks } from "@/lib/olt/read-rows";
import type { TimedLinkRow } from "@/lib/olt/rows";
import { walkTimedLinks } from "@/lib/olt/walk-tables";
import { writeRows } from "@/lib/olt/write-rows";
import { destroyEntry } from "./make-entry";
import type { Entries, OwnEntry } from "./own-entries";

/** An entry that has stopped is left this long, since the moment it vanishes shows the OLT's clock. */
export const LINGER_MS = 3_600_000;

/** Destroys Lineup's entries that nobody is linked to, and removes the links that its expired ones left. */
export async function tidyEntries(visit: OltVisit, { own, gone }: Entries): Promise<void> {
  const oltId = visit.olt.id;
  const linked = await db().observedTimedLink.groupBy({ by: ["entryId"], where: { oltId } });
  const now = Date.now();
  const isIdle = ({ entryId, stop }: OwnEntry): boolean =>
    !linked.some((link) => link.entryId === entryId) && (now < stop || now > stop + LINGER_MS);
  const idle = own.filter(isIdle);
  if (idle.length + gone.length === 0) return;

  const links = await walkTimedLinks(visit.link);
  const linksTo = (entryId: number): TimedLinkRow[] => links.filter((link) => link.entryId === entryId);
  const finished: number[] = [];
  for (const { entryId } of gone) if (await unlinkAll(visit, linksTo(entryId))) finished.push(entryId);
  for (const { entryId } of idle) {
    const unseen = linksTo(entryId);
    await storeTimedLinks(db(), { oltId, found: unseen, gone: [] });
    if (unseen.length > 0 || (await destroyEntry(visit, entryId))) continue;
    visit.reread.entries.add(entryId);
    await storeTimedEntries(db(), { oltId, found: [], gone: [{ entryId }] });
    finished.push(entryId);
  }
  const where = { oltId, entryId: { in: finished } };
  await db().$transaction([
    db().observedTimedLink.deleteMany({ where }),
    db().ownTimedEntry.deleteMany({ where }),
  ]);
}

/** Whether all are gone. Any that are not get another go at the next look. */
async function unlinkAll(visit: OltVisit, links: TimedLinkRow[]): Promise<boolean> {
  for (const link of links) visit.reread.links.add(timedLinkInstance(link));
  await writeRows(
    visit.link,
    links.map(({ onu, port, entryId }) => ({ kind: "unlink", customer: { onu, port }, entryId })),
  );
  return (await readTimedLinks(visit.link, links)).every((row) => row === null);
}
