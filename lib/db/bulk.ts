import { setImmediate } from "node:timers/promises";
import { columnTypes, quoted, sourceOf, type Source } from "./bulk-source";
import type { Database } from "./client";
import { Prisma } from "./generated/client";

// Set-based writes. A Bytes column takes a BitSet.

const ROWS_PER_STATEMENT = 2000;

type Table = Prisma.ModelName;
type Column<T extends Table> = keyof Prisma.TypeMap["model"][T]["payload"]["scalars"] & string;
/** All rows of one call have the same columns. */
export type BulkRow<T extends Table> = Partial<Record<Column<T>, unknown>>;

interface Keyed<T extends Table> {
  key: readonly Column<T>[];
  rows: BulkRow<T>[];
}

export function insertRows<T extends Table>(tx: Database, table: T, rows: BulkRow<T>[]): Promise<void> {
  return inChunks(tx, table, { key: [], rows }, (source) => insert(table, source));
}

export function upsertRows<T extends Table>(tx: Database, table: T, { key, rows }: Keyed<T>): Promise<void> {
  return inChunks(tx, table, { key: [], rows }, (source) => {
    const assignments = [...source.values.keys()].map((column) => `"${column}" = EXCLUDED."${column}"`);
    return Prisma.sql`${insert(table, source)} ON CONFLICT (${quoted(key)}) DO UPDATE SET ${Prisma.raw(assignments.join())}`;
  });
}

export function updateRows<T extends Table>(tx: Database, table: T, { key, rows }: Keyed<T>): Promise<void> {
  return inChunks(tx, table, { key, rows }, (source) => {
    const assignments = [...source.values]
      .filter(([column]) => !key.some((part) => part === column))
      .map(([column, value]) => Prisma.sql`${quoted([column])} = ${value}`);
    return Prisma.sql`UPDATE ${quoted([table])} t SET ${Prisma.join(assignments)} FROM ${source.from} WHERE ${matching(key, source)}`;
  });
}

export function deleteRows<T extends Table>(tx: Database, table: T, { key, rows }: Keyed<T>): Promise<void> {
  return inChunks(
    tx,
    table,
    { key, rows: rows.map((row) => Object.fromEntries(key.map((column) => [column, row[column]]))) },
    (source) =>
      Prisma.sql`DELETE FROM ${quoted([table])} t USING ${source.from} WHERE ${matching(key, source)}`,
  );
}

/** Each statement is put together while Postgres runs the one before. */
async function inChunks(
  tx: Database,
  table: Table,
  { key, rows }: { key: readonly string[]; rows: Record<string, unknown>[] },
  statementFor: (source: Source) => Prisma.Sql,
): Promise<void> {
  if (rows.length === 0) return;
  const types = await columnTypes(tx, table);
  const statementAt = (start: number): Prisma.Sql | null =>
    start < rows.length
      ? statementFor(sourceOf(rows.slice(start, start + ROWS_PER_STATEMENT), { types, key }))
      : null;
  for (let start = 0, statement = statementAt(0); statement;) {
    start += ROWS_PER_STATEMENT;
    [statement] = await Promise.all([setImmediate(start).then(statementAt), tx.$executeRaw(statement)]);
  }
}

function insert(table: Table, { from, values }: Source): Prisma.Sql {
  return Prisma.sql`INSERT INTO ${quoted([table])} (${quoted([...values.keys()])}) SELECT ${Prisma.join([...values.values()])} FROM ${from}`;
}

function matching(key: readonly string[], { values }: Source): Prisma.Sql {
  return Prisma.join(
    key.map((column) => Prisma.sql`t.${quoted([column])} = ${values.get(column)}`),
    " AND ",
  );
}
