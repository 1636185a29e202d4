import { BitSet } from "@/lib/mib/bit-set";
import type { Database } from "./client";
import { Prisma } from "./generated/client";
import { arrayLiteral, sqlArray, type Element } from "./sql-array";

/** By column, as Postgres names them. */
type ColumnTypes = ReadonlyMap<string, string>;

/** Rows as a statement can read them: something to put after FROM, and an expression for each column. */
export interface Source {
  from: Prisma.Sql;
  values: Map<string, Prisma.Sql>;
}

// Migrations run before any role starts, so a table's columns stay as they are for a process's life.
const knownTypes = new Map<string, ColumnTypes>();

export async function columnTypes(tx: Database, table: string): Promise<ColumnTypes> {
  const known = knownTypes.get(table);
  if (known) return known;
  const columns = await tx.$queryRaw<{ name: string; type: string }[]>`
    SELECT attname::text AS name, format_type(atttypid, atttypmod) AS type
    FROM pg_attribute WHERE attrelid = quote_ident(${table})::regclass AND attnum > 0`;
  const types = new Map(columns.map(({ name, type }) => [name, type]));
  knownTypes.set(table, types);
  return types;
}

/**
 * A column travels as one array, or as a single value where all rows have the same. A `key` column never
 * does that: Postgres would match it first, and might then compare each of those rows with each given one.
 */
export function sourceOf(
  rows: Record<string, unknown>[],
  { types, key }: { types: ColumnTypes; key: readonly string[] },
): Source {
  const values = new Map<string, Prisma.Sql>();
  const arrays = new Map<string, Prisma.Sql>();
  for (const [column, first] of Object.entries(rows[0] ?? {})) {
    const type = types.get(column);
    if (type === undefined) throw new RangeError(`The table has no column ${column}.`);
    if (rows.length === 1 || (!key.includes(column) && rows.every((row) => row[column] === first))) {
      values.set(column, Prisma.sql`${elementOf(first, type)?.toString() ?? null}::${Prisma.raw(type)}`);
      continue;
    }
    // Postgres has no array of arrays, so those stay text until they have been taken apart.
    const elements = rows.map((row) => elementOf(row[column], type));
    arrays.set(column, sqlArray(elements, type.endsWith("[]") ? "text" : type));
    values.set(column, Prisma.raw(`given."${column}"::${type}`));
  }
  const from =
    arrays.size === 0
      ? Prisma.sql`generate_series(1, ${rows.length}::int)`
      : Prisma.sql`unnest(${Prisma.join([...arrays.values()])}) AS given (${quoted([...arrays.keys()])})`;
  return { from, values };
}

export function quoted(identifiers: readonly string[]): Prisma.Sql {
  return Prisma.raw(identifiers.map((name) => `"${name}"`).join());
}

function elementOf(value: unknown, type: string): Element {
  if (value === null || value === undefined) return null;
  if (type === "jsonb") return JSON.stringify(value);
  if (typeof value === "number" || typeof value === "string") return value;
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (value instanceof BitSet) return `\\x${value.toHex()}`;
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return arrayLiteral(value.map((each) => elementOf(each, "")));
  throw new TypeError(`A column of type ${type} cannot hold this ${typeof value}.`);
}
