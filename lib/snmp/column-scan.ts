import { ColumnReader, type Column } from "./column-reader";
import { SnmpError } from "./errors";
import { TAG, type Varbind } from "./pdu";
import type { SnmpSession } from "./session";

export type Cell = [instance: string, varbind: Varbind];

/** Follows the agent from one place in a column, until it leaves the column or meets another cursor. */
export interface Cursor {
  scan: ColumnScan;
  position: string;
  cells: Cell[];
  /** The rows that it is expected to cover, by their place in a finished column. */
  from: number;
  to: number;
  lastReplyCells: number;
  /** `leftAt` is the OID after the column, or null at the end of the agent's objects. */
  end: { leftAt: string | null } | { met: Cursor } | null;
}

/** The walk of one column. It asks nothing of the agent's order, except that it ends. */
export class ColumnScan {
  readonly reader: ColumnReader;
  /** In the order of the rows that they cover. */
  readonly cursors: Cursor[] = [];
  private readonly readBy = new Map<string, Cursor>();

  constructor(
    private readonly session: SnmpSession,
    readonly column: Column,
  ) {
    this.reader = new ColumnReader(session, column);
    this.cursors.push(this.cursorAt(column.oid, 0, Infinity));
  }

  get size(): number {
    return this.readBy.size;
  }

  get isDone(): boolean {
    return this.cursors.every(({ end }) => end);
  }

  get cells(): Cell[] {
    return new Array<Cell>().concat(...this.cursors.map(({ cells }) => cells));
  }

  /** Gives the rows after `instance`, the one at `place`, to a new cursor. */
  split(cursor: Cursor, place: number, instance: string): Cursor {
    const next = this.cursorAt(`${this.column.oid}.${instance}`, place + 1, cursor.to);
    cursor.to = place + 1;
    this.cursors.splice(this.cursors.indexOf(cursor) + 1, 0, next);
    return next;
  }

  /** Moves a cursor on by one reply. */
  async advance(cursor: Cursor): Promise<void> {
    const varbinds = await this.reader.after(cursor.position);
    const prefix = `${this.column.oid}.`;
    cursor.lastReplyCells = varbinds.length;
    if (varbinds.length === 0) cursor.end = { leftAt: null };
    for (const varbind of varbinds) {
      if (varbind.type === TAG.endOfMibView || !varbind.oid.startsWith(prefix)) {
        cursor.end = { leftAt: varbind.type === TAG.endOfMibView ? null : varbind.oid };
        return;
      }
      const instance = varbind.oid.slice(prefix.length);
      const met = this.readBy.get(instance);
      if (met) {
        this.meet(cursor, met, instance);
        return;
      }
      this.readBy.set(instance, cursor);
      cursor.cells.push([instance, varbind]);
      cursor.position = varbind.oid;
    }
  }

  private meet(cursor: Cursor, met: Cursor, instance: string): void {
    let last = met;
    while (last.end && "met" in last.end) last = last.end.met;
    if (last === cursor) {
      throw new SnmpError(
        "cycle",
        `${this.session.target} goes round in a circle: its walk of ${this.column.name} came back to row ${instance}. This is a fault of its SNMP agent; restart or upgrade that.`,
      );
    }
    cursor.end = { met };
  }

  private cursorAt(position: string, from: number, to: number): Cursor {
    return { scan: this, position, cells: [], from, to, lastReplyCells: Infinity, end: null };
  }
}
