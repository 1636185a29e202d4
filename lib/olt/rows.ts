import type { BitSet } from "@/lib/mib/bit-set";
import type { BitmapNumber, BitOrder } from "@/lib/mib/bitmap";
import type { AdminState, Features, Root } from "@/lib/mib/channel-change";
import type { RowState } from "@/lib/mib/object-type";
import type { CustomerIndex, TimedLinkIndex } from "@/lib/mib/row-index";
import type { InterfaceState } from "@/lib/mib/standard";
import type { TimeFormat } from "@/lib/mib/time";

// What an OLT holds, in the domain's words. Null stands for a cell that the OLT does not have.

/** How one OLT speaks CHANNEL-CHANGE-MIB. */
export interface Dialect {
  root: Root;
  features: Features;
  bitOrder: BitOrder;
  timeFormat: TimeFormat;
}

export interface SystemInfo {
  name: string | null;
  description: string | null;
  objectId: string | null;
  location: string | null;
  /** Hundredths of a second; wraps at 2³². */
  uptimeTicks: number | null;
}

export interface Probe {
  system: SystemInfo;
  /** Null for a device without CHANNEL-CHANGE-MIB. */
  root: Root | null;
  features: Features;
}

export interface InterfaceRow {
  ifIndex: number;
  name: string | null;
  description: string | null;
  alias: string | null;
  type: number | null;
  /** In bit/s. */
  lineRate: number | null;
  state: InterfaceState | null;
}

export interface ChannelSettings {
  /** 0 for a free channel, as all are on an OLT without conditional access. */
  key: number;
  networkPort: number | null;
  vpi: number | null;
  vci: number | null;
  adminState: AdminState | null;
}

export interface ChannelRow extends ChannelSettings {
  address: string;
  rowState: RowState | null;
}

export interface CustomerSettings {
  maxKbps: number | null;
  maxStreams: number | null;
  adminState: AdminState | null;
}

export interface CustomerRow extends CustomerIndex, CustomerSettings {
  keys: BitSet;
  rowState: RowState | null;
}

export interface TimedEntryRow {
  entryId: number;
  address: string | null;
  /** Null also for a time in none of the known formats. */
  start: Date | null;
  stop: Date | null;
  timeFormat: TimeFormat | null;
  rowState: RowState | null;
}

export interface TimedLinkRow extends TimedLinkIndex {
  rowState: RowState | null;
}

/** One all-or-nothing write to one row. Settings that are absent or null are not sent. */
export type RowWrite =
  | { kind: "grant" | "revoke"; customer: CustomerIndex; address: string }
  | { kind: "bitmap"; customer: CustomerIndex; bitmap: BitmapNumber; keys: BitSet }
  | { kind: "create-customer"; customer: CustomerIndex; settings: CustomerSettings; keys: BitSet | null }
  | { kind: "update-customer"; customer: CustomerIndex; settings: Partial<CustomerSettings> }
  | { kind: "destroy-customer"; customer: CustomerIndex }
  | { kind: "create-channel"; address: string; settings: ChannelSettings }
  | { kind: "update-channel"; address: string; settings: Partial<ChannelSettings> }
  | { kind: "destroy-channel"; address: string }
  | { kind: "create-entry"; entryId: number; address: string; start: Date; stop: Date }
  | { kind: "update-entry"; entryId: number; start?: Date; stop?: Date }
  | { kind: "destroy-entry"; entryId: number }
  | { kind: "link"; customer: CustomerIndex; entryId: number }
  /** `keepOpen` is a channel to grant in the same request. */
  | { kind: "unlink"; customer: CustomerIndex; entryId: number; keepOpen?: string };

export type WriteOutcome =
  | { status: "accepted" }
  /** `error` is the protocol's name for it; `reason` says the same in plain words. */
  | { status: "refused"; error: string; reason: string }
  /** No answer came: the write may have been applied, or may be yet. */
  | { status: "timed-out" }
  /** The OLT failed while applying the request, so only a read can tell what it kept. */
  | { status: "uncertain"; error: string; reason: string }
  /** Held back because the OLT had stopped answering. */
  | { status: "unsent" };
