import { BitSet } from "@/lib/mib/bit-set";
import { decodeBitmap, FREE_KEY, MAX_KEY, type BitmapNumber } from "@/lib/mib/bitmap";
import {
  ADMIN_STATUS,
  CHANNEL_COLUMNS,
  CUSTOMER_COLUMNS,
  TIMED_ENTRY_COLUMNS,
  TIMED_LINK_COLUMNS,
} from "@/lib/mib/channel-change";
import { nameOf, ROW_STATUS, type RowState } from "@/lib/mib/object-type";
import { ifIndexFromInteger, type CustomerIndex, type TimedLinkIndex } from "@/lib/mib/row-index";
import { decodeTime } from "@/lib/mib/time";
import { SnmpError } from "@/lib/snmp/errors";
import type { Varbind } from "@/lib/snmp/pdu";
import { dottedOf, numberOf, octetsOf } from "@/lib/snmp/values";
import type { OltLink } from "./link";
import type { ChannelRow, CustomerRow, Dialect, TimedEntryRow, TimedLinkRow } from "./rows";
import { BITMAP_COLUMN, SAMPLES, tableOf, type RawRow, type Table } from "./tables";

const CHANNEL = [
  "entitlementIndex",
  "networkPortId",
  "vpi",
  "vci",
  "channelAdminStatus",
  "channelRowStatus",
] as const;
/** Without the two triggers, which hold nothing. */
const CUSTOMER = [
  "maxMulticastTraffic",
  "maxMulticastStreams",
  "untimedEntitlements1",
  "untimedEntitlements2",
  "customerAdminStatus",
  "customerRowStatus",
] as const;
const TIMED_ENTRY = ["timedEntitlementChannelId", "startTime", "stopTime", "entitlementRowStatus"] as const;
const TIMED_LINK = ["custTimedEntitlementRowStatus"] as const;

type ChannelColumn = (typeof CHANNEL)[number];
type CustomerColumn = (typeof CUSTOMER)[number];
type TimedEntryColumn = (typeof TIMED_ENTRY)[number];
type TimedLinkColumn = (typeof TIMED_LINK)[number];

const ROW_STATES = {
  active: ROW_STATUS.active,
  notInService: ROW_STATUS.notInService,
  notReady: ROW_STATUS.notReady,
};

export function channelTable(dialect: Dialect): Table<ChannelColumn> {
  return tableOf(dialect, { what: "channels", sample: SAMPLES.channel }, CHANNEL_COLUMNS, CHANNEL);
}

export function customerTable(dialect: Dialect): Table<CustomerColumn> {
  return tableOf(dialect, { what: "customers", sample: SAMPLES.customer }, CUSTOMER_COLUMNS, CUSTOMER);
}

export function timedEntryTable(dialect: Dialect): Table<TimedEntryColumn> {
  return tableOf(dialect, { what: "timed entries", sample: SAMPLES.id }, TIMED_ENTRY_COLUMNS, TIMED_ENTRY);
}

export function timedLinkTable(dialect: Dialect): Table<TimedLinkColumn> {
  return tableOf(dialect, { what: "timed links", sample: SAMPLES.link }, TIMED_LINK_COLUMNS, TIMED_LINK);
}

export function decodeChannel(link: OltLink, address: string, row: RawRow<ChannelColumn>): ChannelRow {
  const key = row.entitlementIndex ? numberOf(row.entitlementIndex) : FREE_KEY;
  if (key === null || key < 0 || key > MAX_KEY) {
    throw badValue(link, `a key from 0 to ${MAX_KEY}`, `entitlementIndex.${address}`);
  }
  const networkPort = numberOf(row.networkPortId);
  return {
    address,
    key,
    networkPort: networkPort === null ? null : ifIndexFromInteger(networkPort),
    vpi: integerOf(row.vpi),
    vci: integerOf(row.vci),
    ...serviceOf(row.channelAdminStatus, row.channelRowStatus),
  };
}

export function decodeCustomer(
  link: OltLink,
  { onu, port }: CustomerIndex,
  row: RawRow<CustomerColumn>,
): CustomerRow {
  const { adminState, rowState } = serviceOf(row.customerAdminStatus, row.customerRowStatus);
  return {
    onu,
    port,
    keys: decodeKeys(link, row),
    maxKbps: integerOf(row.maxMulticastTraffic),
    maxStreams: integerOf(row.maxMulticastStreams),
    adminState,
    rowState,
  };
}

/** A row that was never activated serves nobody, so it counts as locked whatever its admin status says. */
function serviceOf(
  adminStatus: Varbind | undefined,
  rowStatus: Varbind | undefined,
): Pick<CustomerRow, "adminState" | "rowState"> {
  const [adminState, rowState] = [stateOf(ADMIN_STATUS, adminStatus), rowStateOf(rowStatus)];
  const isOutOfService = rowState !== null && rowState !== "active";
  return { adminState: adminState !== null && isOutOfService ? "locked" : adminState, rowState };
}

/** The keys in whichever bitmaps the row has. */
export function decodeKeys(link: OltLink, row: RawRow<CustomerColumn>): BitSet {
  const keysIn = (bitmap: BitmapNumber): BitSet => {
    const cell = row[BITMAP_COLUMN[bitmap]];
    if (!cell) return BitSet.empty;
    const octets = octetsOf(cell);
    // Taking anything else for an empty bitmap would say that the customer holds nothing.
    if (!octets) throw badValue(link, "a bitmap", cell.oid);
    return decodeBitmap(octets, bitmap, link.dialect.bitOrder);
  };
  return keysIn(1).union(keysIn(2));
}

export function decodeTimedEntry(entryId: number, row: RawRow<TimedEntryColumn>): TimedEntryRow {
  const [start, stop] = [row.startTime, row.stopTime].map((cell) =>
    decodeTime(octetsOf(cell) ?? new Uint8Array()),
  );
  return {
    entryId,
    address: dottedOf(row.timedEntitlementChannelId),
    start: start?.time ?? null,
    stop: stop?.time ?? null,
    timeFormat: (start ?? stop)?.format ?? null,
    rowState: rowStateOf(row.entitlementRowStatus),
  };
}

export function decodeTimedLink(
  { onu, port, entryId }: TimedLinkIndex,
  row: RawRow<TimedLinkColumn>,
): TimedLinkRow {
  return { onu, port, entryId, rowState: rowStateOf(row.custTimedEntitlementRowStatus) };
}

export function stateOf<Name extends string>(
  values: Record<Name, number>,
  cell: Varbind | undefined,
): Name | null {
  return nameOf(values, numberOf(cell) ?? NaN);
}

/** Null also for a number that is no Integer32, which the database could not hold. */
export function integerOf(cell: Varbind | undefined): number | null {
  const value = numberOf(cell);
  return value !== null && value === (value | 0) ? value : null;
}

function rowStateOf(cell: Varbind | undefined): RowState | null {
  return stateOf(ROW_STATES, cell);
}

function badValue({ session }: OltLink, expected: string, where: string): SnmpError {
  const advice = "Check that the MIB root chosen for this OLT is the right one.";
  return new SnmpError(
    "bad-value",
    `${session.target} gave something other than ${expected} for ${where}. ${advice}`,
  );
}
