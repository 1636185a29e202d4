import type { SortedRows } from "@/lib/agent/store/sorted-rows";
import type { Switches } from "@/lib/agent/switches";
import { compareOids, parseOid, type Oid } from "@/lib/snmp/listener/oid";
import type { Value, Varbind } from "@/lib/snmp/listener/varbind";

/** One object of a MIB with all its instances: a table's column, or a scalar. */
export interface Column {
  oid: Oid;
  get(instance: Oid): Value;
  /** The first instance after the given one, which is empty to ask for the very first. */
  next(instance: Oid): Varbind | null;
}

/** Null where the row has no such cell. */
export type CellReader<Row> = (row: Row) => Value | null;

const NO_SUCH_INSTANCE: Value = { type: "noSuchInstance" };

export function scalarColumn(dotted: string, read: () => Value): Column {
  const oid = parseOid(dotted);
  return {
    oid,
    get: (instance) => (compareOids(instance, [0]) === 0 ? read() : NO_SUCH_INSTANCE),
    next: (instance) => (instance.length === 0 ? { oid: [...oid, 0], value: read() } : null),
  };
}

export function tableColumn<Row>(
  dotted: string,
  rows: SortedRows<Row>,
  read: CellReader<Row>,
  order: Switches["walkOrder"],
): Column {
  const oid = parseOid(dotted);
  // Maps a step of the walk to a position in the table, and back: the swap is its own inverse.
  const swap = (n: number): number =>
    order === "swapped" && (n ^ 1) < rows.all.length && n < rows.all.length ? n ^ 1 : n;

  const firstFrom = (step: number): Varbind | null => {
    for (; step < rows.all.length; step++) {
      const position = swap(step);
      const row = rows.all[position];
      const value = row === undefined ? null : read(row);
      if (value) return { oid: oid.concat(rows.indexAt(position) ?? []), value };
    }
    return null;
  };

  return {
    oid,
    get(instance) {
      const row = rows.get(instance);
      return (row === undefined ? null : read(row)) ?? NO_SUCH_INSTANCE;
    },
    next(instance) {
      const position = order === "swapped" ? rows.positionOf(instance) : null;
      const found = firstFrom(position === null ? rows.positionAfter(instance) : swap(position) + 1);
      return found ?? (order === "cycle" ? firstFrom(0) : null);
    },
  };
}

export function integer(value: number): Value {
  return { type: "integer", value };
}

/** Under the `sparse` switch, leaves the cell out of every third row. */
export function sparsely<Row>(
  switches: Switches,
  numberOf: (row: Row) => number,
  read: CellReader<Row>,
): CellReader<Row> {
  return switches.sparse ? (row) => (numberOf(row) % 3 === 0 ? null : read(row)) : read;
}
