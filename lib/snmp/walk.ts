import type { Column } from "./column-reader";
import { ColumnScan, type Cell, type Cursor } from "./column-scan";
import { SnmpError } from "./errors";
import { getMany } from "./get";
import { runLanes } from "./lanes";
import { compareOids } from "./pdu";
import type { SnmpSession } from "./session";

export interface WalkOptions {
  /** The table, in words. */
  what: string;
  columns: Column[];
  /** An instance that the table could have. */
  sample: string;
  onProgress?: (rowsSoFar: number) => void;
}

/** A split wastes part of one reply, so it needs this many still to come. */
const REPLIES_WORTH_SPLITTING = 12;

/** Walks columns side by side, each with its own cursor. Gives all the cells of each, or throws. */
export async function walkColumns(session: SnmpSession, options: WalkOptions): Promise<Cell[][]> {
  const { what, columns, sample, onProgress } = options;
  const { maxOutstanding, walkRowLimit, walkSecondsLimit } = session.settings;
  const scans = columns.map((column) => new ColumnScan(session, column));
  // Bitmaps take ten times the requests of other columns, so they start first.
  const weight = ({ column }: ColumnScan): number => Number(column.kind === "bitmap");
  const waiting = scans.toSorted((a, b) => weight(b) - weight(a)).flatMap(({ cursors }) => cursors);
  let over = false;
  const isOver = (): boolean => over;

  async function follow(cursor: Cursor): Promise<void> {
    const { scan } = cursor;
    while (!cursor.end && !isOver()) {
      await scan.advance(cursor);
      if (isOver()) return;
      if (scan.size > walkRowLimit) throw rowLimitError(session, what);
      onProgress?.(Math.floor(scans.reduce((sum, { size }) => sum + size, 0) / scans.length));
    }
    if (scan.isDone) scan.reader.remember();
  }

  async function walk(): Promise<void> {
    await runLanes(maxOutstanding, () => {
      const cursor = over ? null : (waiting.shift() ?? splitLongest(scans));
      return cursor && follow(cursor);
    });

    // A proxy that cannot reach the OLT ends a walk as if the table did, but it fails a GET.
    // Nothing after the last column shows whether that one ended early, so it is asked again.
    const last = scans.toSorted((a, b) => compareOids(a.column.oid, b.column.oid)).at(-1);
    if (!last || isOver()) return;
    await getMany(
      session,
      [{ oid: `${last.column.oid}.${sample}`, valueBytes: 0, column: last.column.name }],
      what,
    );
    await resume(last.cursors.filter(({ end }) => end && "leftAt" in end));
    await resume(scans.flatMap((scan) => brokenOff(scan, scans)));
    const broken = scans.find((scan) => brokenOff(scan, scans).length > 0);
    if (broken) throw brokenOffError(session, broken.column);
  }

  async function resume(cursors: Cursor[]): Promise<void> {
    for (const cursor of cursors) cursor.end = null;
    for (const cursor of cursors) await follow(cursor);
  }

  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(timeLimitError(session, what)), walkSecondsLimit * 1000);
  });
  try {
    await Promise.race([walk(), deadline]);
  } finally {
    over = true;
    clearTimeout(timer);
  }
  return scans.map(({ cells }) => cells);
}

/** Keeps an idle lane busy with half of the longest stretch left. A finished column names the rows. */
function splitLongest(scans: ColumnScan[]): Cursor | null {
  const guide = scans.filter(({ isDone }) => isDone).sort((a, b) => b.size - a.size)[0];
  if (!guide) return null;
  const stretches = scans
    .flatMap(({ cursors }) => cursors.filter(({ end }) => !end))
    .map((cursor) => {
      const at = cursor.from + cursor.cells.length;
      const rows = Math.min(cursor.to, guide.size) - at;
      return { cursor, middle: at + Math.floor(rows / 2), replies: rows / cursor.lastReplyCells };
    });
  const longest = stretches.sort((a, b) => b.replies - a.replies)[0];
  if (!longest || longest.replies < REPLIES_WORTH_SPLITTING) return null;
  const [instance] = guide.cells[longest.middle] ?? [];
  return instance ? longest.cursor.scan.split(longest.cursor, longest.middle, instance) : null;
}

/**
 * A column that really ends is followed by the next one. An agent, or a proxy before it, that loses
 * its table in mid-walk jumps past columns that are known to have cells.
 */
function brokenOff({ column, cursors }: ColumnScan, scans: ColumnScan[]): Cursor[] {
  const later = scans.filter((other) => other.size > 0 && compareOids(other.column.oid, column.oid) > 0);
  const skips = (leftAt: string | null, { oid }: Column): boolean =>
    leftAt === null || (compareOids(leftAt, oid) > 0 && !leftAt.startsWith(`${oid}.`));
  return cursors.filter(
    ({ end }) => end && "leftAt" in end && later.some((other) => skips(end.leftAt, other.column)),
  );
}

function brokenOffError({ target }: SnmpSession, { name }: Column): SnmpError {
  const advice = "Try again; if a proxy stands before the OLT, check that it can reach it.";
  return new SnmpError("broken-off", `${target} broke off the walk of ${name} before its end. ${advice}`);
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
