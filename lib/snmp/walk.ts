import { ColumnReader, type Column } from "./column-reader";
import { SnmpError } from "./errors";
import { runLanes } from "./lanes";
import { TAG, type Varbind } from "./pdu";
import type { SnmpSession } from "./session";

/** The cells of one column by instance, in the agent's order. */
export type Cells = Map<string, Varbind>;

export interface WalkOptions {
  /** The table, in words. */
  what: string;
  columns: Column[];
  onProgress?: (rowsSoFar: number) => void;
}

interface Cursor {
  column: Column;
  reader: ColumnReader;
  cells: Cells;
  position: string;
}

/** Walks columns side by side, each with its own cursor. Gives all their cells, or throws. */
export async function walkColumns(session: SnmpSession, options: WalkOptions): Promise<Cells[]> {
  const { what, columns, onProgress } = options;
  const { maxOutstanding, walkRowLimit, walkSecondsLimit } = session.settings;
  const cursors = columns.map((column): Cursor => ({
    column,
    reader: new ColumnReader(session, column),
    cells: new Map(),
    position: column.oid,
  }));
  // Bitmaps take ten times the requests of other columns, so they start first.
  const waiting = cursors.toSorted(
    (a, b) => Number(b.column.kind === "bitmap") - Number(a.column.kind === "bitmap"),
  );
  let over = false;

  async function walk(cursor: Cursor): Promise<void> {
    for (let more = true; more && !over;) {
      more = advance(cursor, await cursor.reader.after(cursor.position), session.target);
      if (cursor.cells.size > walkRowLimit) throw rowLimitError(session, what);
      if (!over)
        onProgress?.(Math.floor(cursors.reduce((sum, { cells }) => sum + cells.size, 0) / cursors.length));
    }
    if (!over) cursor.reader.remember();
  }

  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(timeLimitError(session, what)), walkSecondsLimit * 1000);
  });
  const lanes = runLanes(maxOutstanding, () => {
    const cursor = waiting.shift();
    return cursor ? walk(cursor) : null;
  });
  try {
    await Promise.race([lanes, deadline]);
  } finally {
    over = true;
    clearTimeout(timer);
  }
  return cursors.map(({ cells }) => cells);
}

/** Takes in a reply. False once the column has ended. Order is not asked for, only that it ends. */
function advance(cursor: Cursor, varbinds: Varbind[], target: string): boolean {
  const prefix = `${cursor.column.oid}.`;
  for (const varbind of varbinds) {
    if (varbind.type === TAG.endOfMibView || !varbind.oid.startsWith(prefix)) return false;
    const instance = varbind.oid.slice(prefix.length);
    if (cursor.cells.has(instance)) {
      throw new SnmpError(
        "cycle",
        `${target} goes round in a circle: its walk of ${cursor.column.name} came back to row ${instance}. This is a fault of its SNMP agent; restart or upgrade that.`,
      );
    }
    cursor.cells.set(instance, varbind);
    cursor.position = varbind.oid;
  }
  return varbinds.length > 0;
}

function rowLimitError({ target, settings }: SnmpSession, what: string): SnmpError {
  const advice = "If the OLT really has that many, raise its walk row limit.";
  const rows = settings.walkRowLimit.toLocaleString("en");
  return new SnmpError(
    "row-limit",
    `The walk of ${what} on ${target} stopped at the limit of ${rows} rows. ${advice}`,
  );
}

function timeLimitError({ target, settings }: SnmpSession, what: string): SnmpError {
  const advice = "Raise the OLT's walk time limit, or its limits on requests.";
  const seconds = settings.walkSecondsLimit;
  return new SnmpError(
    "time-limit",
    `The walk of ${what} on ${target} stopped at the limit of ${seconds} s. ${advice}`,
  );
}
