import type { Device } from "@/lib/agent/device";
import { hasFeature } from "@/lib/agent/features";
import { IsamSet } from "@/lib/agent/isam/isam-set";
import type { Switches } from "@/lib/agent/switches";
import {
  CHANNEL_COLUMNS,
  CUSTOMER_COLUMNS,
  RANGES,
  ROOTS,
  SCALARS,
  TIMED_ENTRY_COLUMNS,
  TIMED_LINK_COLUMNS,
  type ChannelChangeObject,
} from "@/lib/mib/channel-change";
import { ROW_STATUS } from "@/lib/mib/object-type";
import { isChannelAddress, parseCustomerInstance, parseTimedLinkInstance } from "@/lib/mib/row-index";
import { instanceUnder, parseOid, type Oid } from "@/lib/snmp/listener/oid";
import type { Varbind } from "@/lib/snmp/listener/varbind";
import { checkValue } from "./check-value";
import { Refusal, RowEdit } from "./row-edit";
import { writeChannel } from "./write-channel";
import { writeCustomer } from "./write-customer";
import { writeTimedEntry, writeTimedLink } from "./write-timed";

interface WritableTable {
  objects: Record<string, ChannelChangeObject>;
  isIndex(instance: string): boolean;
  write(edit: RowEdit, device: Device): void;
}

/** A row comes after those it may refer to, so the order of varbinds in a SET does not matter. */
const TABLES: WritableTable[] = [
  { objects: CHANNEL_COLUMNS, isIndex: isChannelAddress, write: writeChannel },
  {
    objects: CUSTOMER_COLUMNS,
    isIndex: (text) => parseCustomerInstance(text) !== null,
    write: writeCustomer,
  },
  { objects: TIMED_ENTRY_COLUMNS, isIndex: isEntryId, write: writeTimedEntry },
  {
    objects: TIMED_LINK_COLUMNS,
    isIndex: (text) => parseTimedLinkInstance(text) !== null,
    write: writeTimedLink,
  },
  { objects: SCALARS, isIndex: (text) => text === "0", write: writeScalars },
];

const COLUMNS = TABLES.flatMap((table, rank) =>
  Object.entries(table.objects).map(([name, object]) => ({
    ...object,
    arcs: parseOid(object.oid),
    name,
    table,
    rank,
  })),
);
type WritableColumn = (typeof COLUMNS)[number];

const LINK_STATUS = "custTimedEntitlementRowStatus";

/** Checks each varbind by itself, in the order of RFC 3416, and gives one step for each row. */
export function planSet(varbinds: readonly Varbind[], device: Device): (() => void)[] {
  const { switches } = device;
  const root = parseOid(ROOTS[switches.root]);
  const refusedRows = new Set(switches.refuseRows.split(/, */));
  const rows = new Map<string, { column: WritableColumn; edit: RowEdit }>();
  const isamSet = new IsamSet(device.isam, switches);

  for (const [offset, { oid, value }] of varbinds.entries()) {
    const position = offset + 1;
    if (isamSet.take({ oid, value }, position)) continue;
    const target = locate(instanceUnder(root, oid), switches);
    if (!target) throw new Refusal("notWritable", position);
    const { column, index } = target;
    const checked = checkValue({ name: column.name, syntax: column.syntax, value, position }, switches);
    const instance = index.join(".");
    if (!column.table.isIndex(instance)) throw new Refusal("noCreation", position);
    if (refusedRows.has(instance) || refusedRows.has("*")) throw new Refusal(switches.refuseWith, position);

    const id = `${column.rank}:${instance}`;
    const row = rows.get(id) ?? { column, edit: new RowEdit(index, position) };
    row.edit.add(column.name, checked, position);
    rows.set(id, row);
  }
  // Links are removed first, so that a grant in the same SET leaves its bit set as the MIB says it must.
  const rankOf = ({ column, edit }: { column: WritableColumn; edit: RowEdit }): number =>
    edit.has(LINK_STATUS) && edit.number(LINK_STATUS) === ROW_STATUS.destroy ? -1 : column.rank;
  return [...rows.values()]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map(
      ({ column, edit }) =>
        () =>
          column.table.write(edit, device),
    )
    .concat(isamSet.steps());
}

function locate(underRoot: Oid | null, switches: Switches): { column: WritableColumn; index: Oid } | null {
  for (const column of COLUMNS) {
    const index = underRoot && instanceUnder(column.arcs, underRoot);
    if (index && hasFeature(switches, column.feature)) return { column, index };
  }
  return null;
}

function isEntryId(instance: string): boolean {
  return /^\d+$/.test(instance) && Number(instance) <= RANGES.timedId.max;
}

function writeScalars(edit: RowEdit, { store }: Device): void {
  for (const name of Object.keys(SCALARS)) {
    if (edit.has(name)) store.setScalars({ [name]: edit.number(name) });
  }
}
