import { BitSet } from "@/lib/mib/bit-set";
import { ALL_KEYS, KEYS_IN_BITMAP } from "@/lib/mib/bitmap";
import type { Features } from "@/lib/mib/channel-change";
import type { CustomerSettings } from "@/lib/olt/rows";
import type { ChannelLineup } from "./channel-lineup";

/** What a customer has bought. */
export interface Sold {
  /** Catalogue ids of the channels granted one by one. */
  grants: BitSet;
  packageIds: number[];
  /** Keys that the OLT held at adoption and that no channel uses. */
  keptKeys: BitSet;
}

/** All that Lineup wants for a customer. A null setting is left as the OLT has it. */
export interface CustomerIntent extends Sold, CustomerSettings {
  name: string | null;
  account: string | null;
}

export const NOTHING_SOLD: Sold = { grants: BitSet.empty, packageIds: [], keptKeys: BitSet.empty };

export function soldOf(row: { grants: Uint8Array; packageIds: number[]; keptKeys: Uint8Array }): Sold {
  return {
    grants: BitSet.fromBytes(row.grants),
    packageIds: row.packageIds,
    keptKeys: BitSet.fromBytes(row.keptKeys),
  };
}

export function heldChannels(sold: Sold, lineup: ChannelLineup): BitSet {
  return sold.grants.union(lineup.channelsIn(sold.packageIds));
}

/** The one place where what was sold becomes the keys that the OLT should hold. */
export function wantedKeys(sold: Sold, lineup: ChannelLineup): BitSet {
  return lineup.keysOf(heldChannels(sold, lineup)).union(sold.keptKeys);
}

/** The keys for which this OLT has a bit. */
export function supportedKeys(features: Features): BitSet {
  if (!features.conditionalAccess) return BitSet.empty;
  return features.secondBitmap ? ALL_KEYS : KEYS_IN_BITMAP[1];
}
