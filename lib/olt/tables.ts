import { oidOf, type ChannelChangeObject } from "@/lib/mib/channel-change";
import { BITMAP_OCTETS, type BitmapNumber } from "@/lib/mib/bitmap";
import type { Syntax } from "@/lib/mib/object-type";
import type { Column } from "@/lib/snmp/column-reader";
import { getMany, type Wanted } from "@/lib/snmp/get";
import { isException, type Varbind } from "@/lib/snmp/pdu";
import type { SnmpSession } from "@/lib/snmp/session";
import type { CellKind } from "@/lib/snmp/tuning";
import { walkColumns } from "@/lib/snmp/walk";
import type { Dialect } from "./rows";

/** The cells of one row by column name. A sparse table leaves some out. */
export type RawRow<Name extends string> = Partial<Record<Name, Varbind>>;

export interface Table<Name extends string> {
  /** The table, in words. */
  what: string;
  /** An instance that the MIB allows, whether or not this OLT has it. */
  sample: string;
  columns: (Column & { name: Name })[];
}

export const BITMAP_COLUMN = {
  1: "untimedEntitlements1",
  2: "untimedEntitlements2",
} as const satisfies Record<BitmapNumber, string>;

export const SAMPLES = { channel: "239.255.255.255", customer: "0.1", link: "0.1.0", id: "0", ifIndex: "1" };

const VALUE_BYTES: Record<CellKind, number> = { number: 5, text: 64, bitmap: BITMAP_OCTETS };

export function hasObject({ features }: Dialect, { feature }: ChannelChangeObject): boolean {
  return feature === null || features[feature];
}

export function kindOf(syntax: Syntax): CellKind {
  if (syntax.type !== "octets") return "number";
  return syntax.maxLength === BITMAP_OCTETS ? "bitmap" : "text";
}

/** The named columns of a CHANNEL-CHANGE-MIB table, less those that this OLT lacks. */
export function tableOf<Name extends string>(
  dialect: Dialect,
  about: Omit<Table<string>, "columns">,
  objects: Record<NoInfer<Name>, ChannelChangeObject>,
  names: readonly Name[],
): Table<Name> {
  const columns = names
    .filter((name) => hasObject(dialect, objects[name]))
    .map((name) => ({ name, oid: oidOf(dialect.root, objects[name]), kind: kindOf(objects[name].syntax) }));
  return { ...about, columns };
}

/** Every row that has a cell in any of the columns, by instance. */
export async function walkTable<Name extends string>(
  session: SnmpSession,
  table: Table<Name>,
  onProgress?: (rowsSoFar: number) => void,
): Promise<Map<string, RawRow<Name>>> {
  const walked = await walkColumns(session, { ...table, onProgress });
  const rows = new Map<string, RawRow<Name>>();
  const columns = table.columns.map(({ name }, i) => ({ name, cells: walked[i] ?? [] }));
  // The fullest column goes first, so that a sparse table's rows keep their order.
  const inOrder: [instance: string, row: RawRow<Name>][] = [];
  for (const { name, cells } of columns.sort((a, b) => b.cells.length - a.cells.length)) {
    cells.forEach(([instance, cell], place) => {
      if (isException(cell)) return;
      // Most columns have the same rows in the same places, which spares the look-up.
      let row = inOrder[place]?.[0] === instance ? inOrder[place][1] : rows.get(instance);
      if (!row) {
        rows.set(instance, (row = {}));
        inOrder.push([instance, row]);
      }
      row[name] = cell;
    });
  }
  onProgress?.(rows.size);
  return rows;
}

/** The rows in the order asked. Null for one that has no cell in any of the columns. */
export async function getRows<Name extends string>(
  session: SnmpSession,
  { what, columns }: Omit<Table<Name>, "sample">,
  instances: string[],
): Promise<(RawRow<Name> | null)[]> {
  const wanted: Wanted[] = [];
  for (const instance of instances) {
    for (const { name, oid, kind } of columns)
      wanted.push({ oid: `${oid}.${instance}`, valueBytes: VALUE_BYTES[kind], column: name });
  }
  const cells = await getMany(session, wanted, what);
  return instances.map((_, position) => {
    const row: RawRow<Name> = {};
    columns.forEach(({ name }, i) => {
      const cell = cells[position * columns.length + i];
      if (cell && !isException(cell)) row[name] = cell;
    });
    return Object.keys(row).length > 0 ? row : null;
  });
}
