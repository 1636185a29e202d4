import type { BitSet } from "@/lib/mib/bit-set";
import { encodeBitmap, type BitmapNumber } from "@/lib/mib/bitmap";
import {
  ADMIN_STATUS,
  CHANNEL_COLUMNS,
  CUSTOMER_COLUMNS,
  oidOf,
  TIMED_ENTRY_COLUMNS,
  TIMED_LINK_COLUMNS,
  type AdminState,
  type ChannelChangeObject,
} from "@/lib/mib/channel-change";
import { ROW_STATUS } from "@/lib/mib/object-type";
import {
  customerInstance,
  ifIndexToInteger,
  isChannelAddress,
  parseCustomerInstance,
} from "@/lib/mib/row-index";
import { encodeTime } from "@/lib/mib/time";
import { TAG, type Varbind } from "@/lib/snmp/pdu";
import type { ChannelSettings, CustomerSettings, Dialect, RowWrite } from "./rows";
import { BITMAP_COLUMN, hasObject } from "./tables";

const OBJECTS = { ...CHANNEL_COLUMNS, ...CUSTOMER_COLUMNS, ...TIMED_ENTRY_COLUMNS, ...TIMED_LINK_COLUMNS };
export type ColumnName = keyof typeof OBJECTS;

/** A varbind that remembers its column, so that a refusal can name it. */
export type Cell = Varbind & { column: ColumnName };

export interface EncodedWrite {
  write: RowWrite;
  /** A timed link counts as part of its customer's row, so that their writes keep their order. */
  table: "channels" | "customers" | "timed entries";
  instance: string;
  cells: Cell[];
  /** For a row to be created: its RowStatus with a given value, and the cell that locks it, if any. */
  creation: { status: (action: keyof typeof ROW_STATUS) => Cell; lock: Cell[] } | null;
}

/** A write that is refused without asking the OLT. */
export interface Unsendable {
  error: "wrongValue" | "notWritable";
  reason: string;
}

type Values = Partial<Record<ColumnName, number | string | Buffer | null>>;

/** `activateOnUnlock` finishes a row whose creation in steps was cut short. */
export function encodeWrite(
  dialect: Dialect,
  write: RowWrite,
  activateOnUnlock: boolean,
): EncodedWrite | Unsendable {
  const isCustomer = "customer" in write;
  const { table, instance, statusColumn } = rowOf(write);
  if ("address" in write && !isChannelAddress(write.address)) {
    return { error: "wrongValue", reason: `${write.address} is not a multicast (class D) address.` };
  }
  if (isCustomer && !parseCustomerInstance(instance)) {
    return { error: "wrongValue", reason: `${instance} is not a valid ONU and port.` };
  }

  const values = valuesOf(dialect, write);
  const adminState = "settings" in write ? write.settings.adminState : null;
  const creates = createsRow(write);
  if (activateOnUnlock && !creates && adminState === "unlocked") values[statusColumn] = ROW_STATUS.active;

  const cellOf = (column: ColumnName, value: number | string | Buffer): Cell => ({
    column,
    oid: oidOf(
      dialect.root,
      OBJECTS[column],
      column in TIMED_LINK_COLUMNS && "entryId" in write ? `${instance}.${write.entryId}` : instance,
    ),
    type: typeof value === "number" ? TAG.integer : typeof value === "string" ? TAG.ipAddress : TAG.octets,
    value: column === "networkPortId" && typeof value === "number" ? ifIndexToInteger(value) : value,
  });
  const cells: Cell[] = [];
  for (const column of Object.keys(values) as ColumnName[]) {
    const value = values[column];
    if (value === null || value === undefined) continue;
    if (!hasObject(dialect, OBJECTS[column])) {
      if ("settings" in write) continue;
      return { error: "notWritable", reason: `This OLT does not have ${column}, which the write needs.` };
    }
    const fault = typeof value === "number" ? rangeFault(column, OBJECTS[column], value) : null;
    if (fault) return { error: "wrongValue", reason: fault };
    cells.push(cellOf(column, value));
  }

  const status = (action: keyof typeof ROW_STATUS): Cell => cellOf(statusColumn, ROW_STATUS[action]);
  const lock = adminState === "locked" ? cells.filter(({ column }) => column.endsWith("AdminStatus")) : [];
  const creation = creates && hasObject(dialect, OBJECTS[statusColumn]) ? { status, lock } : null;
  return { write, table, instance, cells, creation };
}

export function createsRow({ kind }: RowWrite): boolean {
  return kind === "link" || kind.startsWith("create-");
}

function rowOf(write: RowWrite): Pick<EncodedWrite, "table" | "instance"> & { statusColumn: ColumnName } {
  if ("customer" in write) {
    const statusColumn = "entryId" in write ? "custTimedEntitlementRowStatus" : "customerRowStatus";
    return { table: "customers", instance: customerInstance(write.customer), statusColumn };
  }
  return "entryId" in write
    ? { table: "timed entries", instance: String(write.entryId), statusColumn: "entitlementRowStatus" }
    : { table: "channels", instance: write.address, statusColumn: "channelRowStatus" };
}

function valuesOf({ bitOrder, timeFormat }: Dialect, write: RowWrite): Values {
  const time = (value: Date | undefined): Buffer | undefined =>
    value && Buffer.from(encodeTime(value, timeFormat));
  const bitmap = (keys: BitSet, number: BitmapNumber): Values => ({
    [BITMAP_COLUMN[number]]: Buffer.from(encodeBitmap(keys, number, bitOrder)),
  });
  switch (write.kind) {
    case "grant":
      return { grantEntitlement: write.address };
    case "revoke":
      return { revokeEntitlement: write.address };
    case "bitmap":
      return bitmap(write.keys, write.bitmap);
    case "create-customer":
      return {
        ...customerValues(write.settings),
        ...(write.keys && { ...bitmap(write.keys, 1), ...bitmap(write.keys, 2) }),
      };
    case "update-customer":
      return customerValues(write.settings);
    case "destroy-customer":
      return { customerRowStatus: ROW_STATUS.destroy };
    case "create-channel":
    case "update-channel":
      return channelValues(write.settings);
    case "destroy-channel":
      return { channelRowStatus: ROW_STATUS.destroy };
    case "create-entry":
      return {
        timedEntitlementChannelId: write.address,
        startTime: time(write.start),
        stopTime: time(write.stop),
      };
    case "update-entry":
      return { startTime: time(write.start), stopTime: time(write.stop) };
    case "destroy-entry":
      return { entitlementRowStatus: ROW_STATUS.destroy };
    case "link":
      return {};
    case "unlink":
      return { custTimedEntitlementRowStatus: ROW_STATUS.destroy, grantEntitlement: write.keepOpen };
  }
}

function customerValues({ maxKbps, maxStreams, adminState }: Partial<CustomerSettings>): Values {
  return {
    maxMulticastTraffic: maxKbps,
    maxMulticastStreams: maxStreams,
    customerAdminStatus: adminStatusOf(adminState),
  };
}

function channelValues({ key, networkPort, vpi, vci, adminState }: Partial<ChannelSettings>): Values {
  return {
    entitlementIndex: key,
    networkPortId: networkPort,
    vpi,
    vci,
    channelAdminStatus: adminStatusOf(adminState),
  };
}

function adminStatusOf(state: AdminState | null | undefined): number | null {
  return state ? ADMIN_STATUS[state] : null;
}

function rangeFault(column: string, { syntax }: ChannelChangeObject, value: number): string | null {
  if (syntax.type !== "integer" || (Number.isInteger(value) && value >= syntax.min && value <= syntax.max))
    return null;
  return `${column} must be a whole number from ${syntax.min} to ${syntax.max}, not ${value}.`;
}
