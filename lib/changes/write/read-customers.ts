import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { CUSTOMER_SETTINGS } from "@/lib/entitlements/drift";
import { supportedKeys } from "@/lib/entitlements/wanted";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { BitSet } from "@/lib/mib/bit-set";
import { KEYS_IN_BITMAP } from "@/lib/mib/bitmap";
import { readCustomerKeys, readCustomers } from "@/lib/olt/read-rows";
import { namedChannels, settingsInScope } from "../scope";
import type { CustomerJob } from "./customer-job";

export type ReadCustomers = (jobs: CustomerJob[]) => Promise<void>;

/**
 * Returns the function that reads rows into their jobs, which start out with the cached row.
 * Bitmaps fill the datagrams, so a change that concerns only one of the two reads only that.
 */
export function customerReader(visit: OltVisit, lineup: ChannelLineup, slice: CustomerJob[]): ReadCustomers {
  const { link } = visit;
  const scopes = [...new Set(slice.map(({ scope }) => scope))];
  const named = scopes.map((scope) => lineup.keysOf(namedChannels(scope)).union(scope.keys));
  const keys = BitSet.unionOf(named).intersect(supportedKeys(link.dialect.features));
  const bitmaps = ([1, 2] as const).filter((bitmap) => !keys.intersect(KEYS_IN_BITMAP[bitmap]).isEmpty);
  const covered = BitSet.unionOf(bitmaps.map((bitmap) => KEYS_IN_BITMAP[bitmap]));
  const needsWholeRows =
    bitmaps.length === 0 ||
    slice.some(({ row }) => !row) ||
    scopes.some((scope) => settingsInScope(scope, CUSTOMER_SETTINGS).length > 0);

  return async (jobs) => {
    for (const job of jobs) job.isRead = true;
    const indexes = jobs.map(({ index }) => index);
    if (needsWholeRows) {
      const rows = await readCustomers(link, indexes);
      jobs.forEach((job, position) => (job.row = rows[position] ?? null));
      return;
    }
    const found = await readCustomerKeys(link, indexes, bitmaps);
    jobs.forEach((job, position) => {
      const read = found[position];
      job.row = job.row && read ? { ...job.row, keys: job.row.keys.overlay(read, covered) } : null;
    });
  };
}
