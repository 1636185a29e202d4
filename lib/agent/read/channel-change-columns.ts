import { bitmapOctets, trimZeros } from "@/lib/agent/bitmap-octets";
import type { Device } from "@/lib/agent/device";
import { hasFeature } from "@/lib/agent/features";
import type { Customer } from "@/lib/agent/store/rows";
import type { SortedRows } from "@/lib/agent/store/sorted-rows";
import type { BitmapNumber } from "@/lib/mib/bitmap";
import {
  ADMIN_STATUS,
  CHANNEL_COLUMNS,
  CUSTOMER_COLUMNS,
  oidOf,
  SCALARS,
  TIMED_ENTRY_COLUMNS,
  TIMED_LINK_COLUMNS,
  type ChannelChangeObject,
} from "@/lib/mib/channel-change";
import { ROW_STATUS, type RowState } from "@/lib/mib/object-type";
import { ifIndexToInteger } from "@/lib/mib/row-index";
import { encodeTime } from "@/lib/mib/time";
import type { Value } from "@/lib/snmp/listener/varbind";
import { integer, scalarColumn, sparsely, tableColumn, type CellReader, type Column } from "./column";
import { namesOf } from "./standard-columns";

/** What a trigger reads as, whatever it was last set to. */
const NO_ADDRESS: Value = { type: "ipAddress", value: "0.0.0.0" };

export function channelChangeColumns({ switches, store }: Device): Column[] {
  const present = <Name extends string>(objects: Record<Name, ChannelChangeObject>): Name[] =>
    namesOf(objects).filter((name) => hasFeature(switches, objects[name].feature));

  const table = <Name extends string, Row>(
    objects: Record<Name, ChannelChangeObject>,
    rows: SortedRows<Row>,
    readers: Record<NoInfer<Name>, CellReader<Row>>,
  ): Column[] =>
    present(objects).map((name) =>
      tableColumn(oidOf(switches.root, objects[name]), rows, readers[name], switches.walkOrder),
    );

  const bitmap = (row: Customer, number: BitmapNumber): Value => {
    const octets = bitmapOctets(row.keys, number, switches.bitOrder);
    return { type: "octets", value: switches.trimBitmaps ? trimZeros(octets) : octets };
  };
  const time = (at: Date | null): Value | null =>
    at && { type: "octets", value: encodeTime(at, switches.timeFormat) };
  const sometimes = (read: CellReader<Customer>): CellReader<Customer> =>
    sparsely(switches, (row) => row.port, read);

  return [
    ...table(CHANNEL_COLUMNS, store.channels, {
      entitlementIndex: (row) => integer(row.key),
      networkPortId: (row) => (row.networkPort === null ? null : integer(ifIndexToInteger(row.networkPort))),
      vpi: sparsely(
        switches,
        (row) => row.vci ?? 0,
        (row) => (row.vpi === null ? null : integer(row.vpi)),
      ),
      vci: (row) => (row.vci === null ? null : integer(row.vci)),
      channelAdminStatus: (row) => integer(ADMIN_STATUS[row.adminState]),
      channelRowStatus: rowStatus,
    }),
    ...table(CUSTOMER_COLUMNS, store.customers, {
      maxMulticastTraffic: sometimes((row) => integer(row.maxKbps)),
      maxMulticastStreams: sometimes((row) => integer(row.maxStreams)),
      untimedEntitlements1: (row) => bitmap(row, 1),
      untimedEntitlements2: (row) => bitmap(row, 2),
      grantEntitlement: () => NO_ADDRESS,
      revokeEntitlement: () => NO_ADDRESS,
      customerAdminStatus: (row) => integer(ADMIN_STATUS[row.adminState]),
      customerRowStatus: rowStatus,
    }),
    ...table(TIMED_ENTRY_COLUMNS, store.timedEntries, {
      timedEntitlementId: (row) => integer(row.entryId),
      timedEntitlementChannelId: (row) =>
        row.address === null ? null : { type: "ipAddress", value: row.address },
      startTime: (row) => time(row.start),
      stopTime: (row) => time(row.stop),
      entitlementRowStatus: rowStatus,
    }),
    ...table(TIMED_LINK_COLUMNS, store.timedLinks, {
      custTimedEntitlementId: (row) => integer(row.entryId),
      custTimedEntitlementRowStatus: rowStatus,
    }),
    ...present(SCALARS).map((name) =>
      scalarColumn(oidOf(switches.root, SCALARS[name]), () => integer(ifIndexToInteger(store.scalars[name]))),
    ),
  ];
}

function rowStatus(row: { rowState: RowState }): Value {
  return integer(ROW_STATUS[row.rowState]);
}
