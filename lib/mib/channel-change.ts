import { BITMAP_OCTETS, MAX_KEY } from "./bitmap";
import { MAX_IF_INDEX, MAX_INTEGER32, ROW_STATUS, type ObjectType, type Syntax } from "./object-type";

/** The published module, and the draft that vendors' MIB bundles carry. Their columns agree. */
export const ROOTS = { published: "1.3.6.1.4.1.18479.1.1", draft: "1.3.6.1.4.1.1.1.1" } as const;
export type Root = keyof typeof ROOTS;

export const ADMIN_STATUS = { locked: 1, unlocked: 2, shuttingDown: 3 } as const;
export type AdminState = keyof typeof ADMIN_STATUS;

export const NOTIFICATION_STATUS = { enabled: 1, disabled: 2 } as const;

/** What an OLT may lack: the optional groups, and the two customer columns that are in no group. */
export const FEATURES = [
  "bandwidthLimits",
  "conditionalAccess",
  "secondBitmap",
  "timedEntitlements",
  "customerAdminStatus",
  "customerRowStatus",
] as const;
export type Feature = (typeof FEATURES)[number];
export type Features = Record<Feature, boolean>;

export const RANGES = {
  key: { min: 0, max: MAX_KEY },
  onu: { min: 0, max: MAX_IF_INDEX },
  ifIndex: { min: 1, max: MAX_IF_INDEX },
  vpi: { min: 0, max: 255 },
  vci: { min: 32, max: 65535 },
  limit: { min: 0, max: MAX_INTEGER32 },
  timedId: { min: 0, max: 65535 },
} as const;

/** `maxMulticastTraffic` is a multiple of this many kbit/s. */
export const TRAFFIC_STEP_KBPS = 10;

export interface ChannelChangeObject extends ObjectType {
  /** Null for an object that every OLT with this MIB has. */
  feature: Feature | null;
}

const integer = (range: { min: number; max: number }): Syntax => ({ type: "integer", ...range });
const address: Syntax = { type: "ipAddress" };
const adminStatus: Syntax = { type: "enumeration", values: ADMIN_STATUS };
const rowStatus: Syntax = { type: "enumeration", values: ROW_STATUS };
const bitmap: Syntax = { type: "octets", maxLength: BITMAP_OCTETS };
const time: Syntax = { type: "octets", maxLength: 16 };

function column(oid: string, syntax: Syntax, feature: Feature | null = null): ChannelChangeObject {
  return { oid, syntax, feature, access: "read-create" };
}

function scalar(oid: string, syntax: Syntax): ChannelChangeObject {
  return { oid, syntax, feature: "conditionalAccess", access: "read-write" };
}

/** Indexed by channel address. The MIB skips column 6. */
export const CHANNEL_COLUMNS = {
  entitlementIndex: column("1.1.1.2", integer(RANGES.key), "conditionalAccess"),
  networkPortId: column("1.1.1.3", integer(RANGES.ifIndex)),
  vpi: column("1.1.1.4", integer(RANGES.vpi)),
  vci: column("1.1.1.5", integer(RANGES.vci)),
  channelAdminStatus: column("1.1.1.7", adminStatus),
  channelRowStatus: column("1.1.1.8", rowStatus),
};

/** Indexed by ONU and port. */
export const CUSTOMER_COLUMNS = {
  maxMulticastTraffic: column("1.2.1.3", integer(RANGES.limit), "bandwidthLimits"),
  maxMulticastStreams: column("1.2.1.4", integer(RANGES.limit), "conditionalAccess"),
  untimedEntitlements1: column("1.2.1.5", bitmap, "conditionalAccess"),
  untimedEntitlements2: column("1.2.1.6", bitmap, "secondBitmap"),
  grantEntitlement: column("1.2.1.7", address, "conditionalAccess"),
  revokeEntitlement: column("1.2.1.8", address, "conditionalAccess"),
  customerAdminStatus: column("1.2.1.9", adminStatus, "customerAdminStatus"),
  customerRowStatus: column("1.2.1.10", rowStatus, "customerRowStatus"),
};

/** Indexed by entry id, which is also a column. */
export const TIMED_ENTRY_COLUMNS = {
  timedEntitlementId: column("1.3.1.1", integer(RANGES.timedId), "timedEntitlements"),
  timedEntitlementChannelId: column("1.3.1.2", address, "timedEntitlements"),
  startTime: column("1.3.1.3", time, "timedEntitlements"),
  stopTime: column("1.3.1.4", time, "timedEntitlements"),
  entitlementRowStatus: column("1.3.1.5", rowStatus, "timedEntitlements"),
};

/** Indexed by ONU, port and entry id. */
export const TIMED_LINK_COLUMNS = {
  custTimedEntitlementId: column("1.4.1.3", integer(RANGES.timedId), "timedEntitlements"),
  custTimedEntitlementRowStatus: column("1.4.1.4", rowStatus, "timedEntitlements"),
};

export const SCALARS = {
  rejectedOnuId: scalar("1.5", integer(RANGES.onu)),
  rejectedCustomerPortId: scalar("1.6", integer(RANGES.ifIndex)),
  caFailedNotificationStatus: scalar("1.7", { type: "enumeration", values: NOTIFICATION_STATUS }),
};

export const CA_FAILED_NOTIFICATION = { oid: "2.0.1" };

export function oidOf(root: Root, object: { oid: string }, instance?: string): string {
  const oid = `${ROOTS[root]}.${object.oid}`;
  return instance === undefined ? oid : `${oid}.${instance}`;
}
