import { pipeline } from "node:stream/promises";
import type { Client } from "pg";
import { from as copyFrom } from "pg-copy-streams";
import type { RowCounts } from "./format";
import type { Backup } from "./open-backup";
import { copyTarget, namesOf } from "./schema-objects";

/** What would stand in the way of rows that come in any order, or slow them down. A table's owner may do all this. */
const OBSTACLES = `
  WITH tables AS (SELECT quote_ident(name)::regclass AS id FROM unnest($1::text[]) name)
  SELECT 1 AS turn, format('ALTER TABLE %s DROP CONSTRAINT %I', id, conname) AS lift,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', id, conname, pg_get_constraintdef(oid)) AS "putBack"
  FROM tables JOIN pg_constraint ON conrelid = id WHERE contype = 'f'
  UNION ALL
  SELECT 2, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
  FROM tables JOIN pg_index ON indrelid = id
  WHERE NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
  UNION ALL
  SELECT 3, format('ALTER TABLE %s DISABLE TRIGGER %I', id, tgname),
    format('ALTER TABLE %s ENABLE %s TRIGGER %I', id, CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname)
  FROM tables JOIN pg_trigger ON tgrelid = id WHERE NOT tgisinternal AND tgenabled IN ('O', 'A')
  ORDER BY turn`;

/** Fills the tables that the backup's own migrations made, in the caller's transaction. */
export async function loadTables(client: Client, { manifest, nextTable }: Backup): Promise<RowCounts> {
  const { tables, sequences } = manifest;
  const obstacles = await client.query<{ lift: string; putBack: string }>(OBSTACLES, [
    tables.map(({ name }) => name),
  ]);
  await client.query(obstacles.rows.map(({ lift }) => lift).join(";"));
  // Rows that a migration put in are in the backup too.
  await client.query(`TRUNCATE ${namesOf(tables)}`);

  const rows: RowCounts = {};
  for (const table of tables) {
    const copy = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`));
    await pipeline(nextTable(), copy);
    rows[table.name] = copy.rowCount;
  }
  for (const { name, value } of sequences)
    await client.query("SELECT setval(quote_ident($1)::regclass, $2)", [name, value]);

  for (const { putBack } of obstacles.rows.reverse()) await client.query(putBack);
  await client.query(`ANALYZE ${namesOf(tables)}`);
  return rows;
}
