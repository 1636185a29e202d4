import { BitSet } from "@/lib/mib/bit-set";
import type { AdminState } from "@/lib/mib/channel-change";
import type { RowState } from "@/lib/mib/object-type";
import type { CustomerIndex, TimedLinkIndex } from "@/lib/mib/row-index";
import type { InterfaceState } from "@/lib/mib/standard";

// Null stands for a cell that has not been given yet, in a row that is `notReady`.

export interface Interface {
  ifIndex: number;
  name: string;
  description: string;
  alias: string;
  type: number;
  /** In bit/s. */
  speed: number;
  state: InterfaceState;
}

export interface Administered {
  adminState: AdminState;
  rowState: RowState;
  /** Made with createAndWait and not yet activated. Until then its admin state has no effect. */
  isWaiting: boolean;
}

export interface Channel extends Administered {
  address: string;
  key: number;
  networkPort: number | null;
  vpi: number | null;
  vci: number | null;
}

export interface Customer extends CustomerIndex, Administered {
  maxKbps: number;
  maxStreams: number;
  /** Both bitmaps. Member 0 is the reserved bit, which is stored but means nothing. */
  keys: BitSet;
}

export interface TimedEntry {
  entryId: number;
  address: string | null;
  start: Date | null;
  stop: Date | null;
  rowState: RowState;
  /** The key that the timer has set, while the window is open. */
  openKey: number | null;
}

export interface TimedLink extends TimedLinkIndex {
  rowState: RowState;
}

export interface Scalars {
  rejectedOnuId: number;
  rejectedCustomerPortId: number;
  caFailedNotificationStatus: number;
}

/** What is enough to describe a row: its index, and whatever differs from the usual. */
export type InterfaceSeed = Pick<Interface, "ifIndex"> & Partial<Interface>;
export type ChannelSeed = Pick<Channel, "address"> & Partial<Channel>;
export type CustomerSeed = CustomerIndex & Partial<Omit<Customer, "keys">> & { keys?: Iterable<number> };
export type TimedEntrySeed = Omit<TimedEntry, "rowState" | "openKey"> & Partial<TimedEntry>;
export type TimedLinkSeed = TimedLinkIndex & Partial<TimedLink>;

/** Values of IANAifType. */
export const IF_TYPE = { atm: 37, vdsl: 97, pon: 207 } as const;

/** The ifIndex of the interface on which channels arrive. */
export const NETWORK_PORT = 1;

export function toInterface(seed: InterfaceSeed): Interface {
  const name = seed.name ?? `port-${seed.ifIndex}`;
  return { name, description: name, alias: "", type: IF_TYPE.vdsl, speed: 100_000_000, state: "up", ...seed };
}

export function toChannel(seed: ChannelSeed): Channel {
  return { key: 0, networkPort: NETWORK_PORT, vpi: 1, vci: 32, ...statusOf(seed), ...seed };
}

export function toCustomer({ keys = BitSet.empty, ...seed }: CustomerSeed): Customer {
  const keySet = keys instanceof BitSet ? keys : BitSet.of(keys);
  return { maxKbps: 0, maxStreams: 0, ...statusOf(seed), ...seed, keys: keySet };
}

export function toTimedEntry(seed: TimedEntrySeed): TimedEntry {
  return { rowState: "active", openKey: null, ...seed };
}

export function toTimedLink(seed: TimedLinkSeed): TimedLink {
  return { rowState: "active", ...seed };
}

export function inService(adminState: AdminState): Administered {
  return { adminState, rowState: adminState === "locked" ? "notInService" : "active", isWaiting: false };
}

function statusOf(seed: Partial<Administered>): Administered {
  return inService(seed.adminState ?? "unlocked");
}
