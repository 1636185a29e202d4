import { escapeIdentifier, type Client } from "pg";
import type { Migration } from "@/lib/db/migrate";
import type { Manifest } from "./format";

type Table = Manifest["tables"][number];

/** Under these, every version of Postgres writes values that every other reads, and no timeout cuts in. */
export const COPY_SETTINGS = `
  SET client_encoding = 'UTF8'; SET DateStyle = 'ISO, YMD'; SET IntervalStyle = 'postgres'; SET timezone = 'UTC';
  SET extra_float_digits = 3; SET bytea_output = 'hex';
  SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0`;

export const IN_SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";

/** The schema may hold somebody else's objects too. Lineup's are those that a migration names. */
export function madeBy(migrations: Migration[]): (object: { name: string }) => boolean {
  const named =
    /\b(?:TABLE|TYPE|FUNCTION|VIEW|SEQUENCE|RENAME TO)\s+(?:IF NOT EXISTS\s+)?(?:"?public"?\.)?"?(\w+)/gi;
  const names = new Set(migrations.flatMap(({ sql }) => [...sql.matchAll(named)].map(([, name]) => name)));
  return ({ name }) => names.has(name);
}

/** All that hold rows, but for the history of migrations. */
export async function listTables(client: Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname::text AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class c JOIN pg_attribute ON attrelid = c.oid
    WHERE relnamespace = ${IN_SCHEMA} AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);
  return rows;
}

export function namesOf(objects: { name: string }[]): string {
  return objects.map(({ name }) => escapeIdentifier(name)).join(", ");
}

export function copyTarget({ name, columns }: Table): string {
  return `${escapeIdentifier(name)} (${columns.map((column) => escapeIdentifier(column)).join(", ")})`;
}
