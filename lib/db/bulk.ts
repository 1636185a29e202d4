import type { BitSet } from "@/lib/mib/bit-set";
import type { Database } from "./client";
import { Prisma } from "./generated/client";

// Set-based writes. Rows travel as one JSON value, which Postgres casts to the table's own types.

const ROWS_PER_STATEMENT = 5000;

type Table = Prisma.ModelName;
type Column<T extends Table> = keyof Prisma.TypeMap["model"][T]["payload"]["scalars"] & string;
/** All rows of one call have the same columns. */
export type BulkRow<T extends Table> = Partial<Record<Column<T>, unknown>>;

interface Keyed<T extends Table> {
  key: readonly Column<T>[];
  rows: BulkRow<T>[];
}

/** A BitSet as the value of a Bytes column. */
export function bytea(set: BitSet): string {
  return `\\x${set.toHex()}`;
}

export function insertRows<T extends Table>(tx: Database, table: T, rows: BulkRow<T>[]): Promise<void> {
  return inChunks(tx, table, rows, (source, columns) => insert(table, source, columns));
}

export function upsertRows<T extends Table>(tx: Database, table: T, { key, rows }: Keyed<T>): Promise<void> {
  return inChunks(tx, table, rows, (source, columns) => {
    const assignments = Prisma.raw(columns.map((column) => `"${column}" = EXCLUDED."${column}"`).join());
    return Prisma.sql`${insert(table, source, columns)} ON CONFLICT (${names(key)}) DO UPDATE SET ${assignments}`;
  });
}

export function updateRows<T extends Table>(tx: Database, table: T, { key, rows }: Keyed<T>): Promise<void> {
  return inChunks(tx, table, rows, (source, columns) => {
    const values = columns.filter((column) => !key.some((part) => part === column));
    const assignments = Prisma.raw(values.map((column) => `"${column}" = given."${column}"`).join());
    return Prisma.sql`UPDATE ${names([table])} t SET ${assignments} FROM ${source} WHERE ${matching(key)}`;
  });
}

export function deleteRows<T extends Table>(tx: Database, table: T, { key, rows }: Keyed<T>): Promise<void> {
  return inChunks(
    tx,
    table,
    rows,
    (source) => Prisma.sql`DELETE FROM ${names([table])} t USING ${source} WHERE ${matching(key)}`,
  );
}

async function inChunks(
  tx: Database,
  table: Table,
  rows: object[],
  statement: (source: Prisma.Sql, columns: string[]) => Prisma.Sql,
): Promise<void> {
  const columns = Object.keys(rows[0] ?? {});
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    const json = JSON.stringify(rows.slice(start, start + ROWS_PER_STATEMENT));
    const source = Prisma.sql`json_populate_recordset(NULL::${names([table])}, ${json}::json) AS given`;
    await tx.$executeRaw(statement(source, columns));
  }
}

function insert(table: Table, source: Prisma.Sql, columns: string[]): Prisma.Sql {
  return Prisma.sql`INSERT INTO ${names([table])} (${names(columns)}) SELECT ${names(columns)} FROM ${source}`;
}

function names(identifiers: readonly string[]): Prisma.Sql {
  return Prisma.raw(identifiers.map((name) => `"${name}"`).join());
}

function matching(key: readonly string[]): Prisma.Sql {
  return Prisma.raw(key.map((column) => `t."${column}" = given."${column}"`).join(" AND "));
}
