import { compareOids, type Oid } from "@/lib/snmp/listener/oid";

export type RowListener<Row> = (before: Row | undefined, after: Row | undefined) => void;

/** Immutable rows in the order of their SNMP index, found by binary search. */
export class SortedRows<Row> {
  private readonly indexes: Oid[] = [];
  private readonly rows: Row[] = [];
  private readonly listeners: RowListener<Row>[] = [];

  constructor(readonly indexOf: (row: Row) => Oid) {}

  get all(): readonly Row[] {
    return this.rows;
  }

  indexAt(position: number): Oid | undefined {
    return this.indexes[position];
  }

  /** The position of the first row that comes after `index`. */
  positionAfter(index: Oid): number {
    let low = 0;
    for (let high = this.indexes.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (compareOids(this.indexes[middle] ?? [], index) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  positionOf(index: Oid): number | null {
    const position = this.positionAfter(index) - 1;
    const found = this.indexes[position];
    return found && compareOids(found, index) === 0 ? position : null;
  }

  get(index: Oid): Row | undefined {
    const position = this.positionOf(index);
    return position === null ? undefined : this.rows[position];
  }

  /** The rows whose index begins with `prefix` and goes on. */
  under(prefix: Oid): Row[] {
    return this.rows.slice(this.positionAfter(prefix), this.positionAfter([...prefix, Infinity]));
  }

  put(row: Row): void {
    const index = this.indexOf(row);
    const position = this.positionOf(index);
    const before = position === null ? undefined : this.rows[position];
    if (position === null) {
      const gap = this.positionAfter(index);
      this.indexes.splice(gap, 0, index);
      this.rows.splice(gap, 0, row);
    } else {
      this.rows[position] = row;
    }
    for (const listener of this.listeners) listener(before, row);
  }

  remove(index: Oid): void {
    const position = this.positionOf(index);
    if (position === null) return;
    this.indexes.splice(position, 1);
    const [before] = this.rows.splice(position, 1);
    for (const listener of this.listeners) listener(before, undefined);
  }

  clear(): void {
    for (const index of this.indexes.toReversed()) this.remove(index);
  }

  onChange(listener: RowListener<Row>): void {
    this.listeners.push(listener);
  }
}
