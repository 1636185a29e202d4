import { escapeIdentifier, type Client } from "pg";
import { listed } from "@/lib/changes/words";
import { appliedMigrations, type Migration } from "@/lib/db/migrate";
import { LineupError } from "@/lib/errors";
import { IN_SCHEMA, listTables, madeBy, namesOf } from "./schema-objects";

/** A Lineup that was started and never used has rows in these. */
const NOT_DATA = ["Verification", "PasswordAttempts", "TrapReceiver", "TrapDiscard"];

/** Drops Lineup's tables if nothing in the store holds data, and otherwise refuses. */
export async function clearEmptyStore(client: Client, migrations: Migration[]): Promise<void> {
  const applied = await appliedMigrations(client, migrations);
  const tables = await listTables(client);
  // First without locks, which would hold up a store that is in use.
  await refuseIfFilled(client, tables);
  await client.query("BEGIN");
  const own = tables.filter(madeBy(applied));
  if (own.length > 0) await client.query(`LOCK ${namesOf(own)}`);
  await refuseIfFilled(client, own);

  const { rows: objects } = await client.query<{ kind: string; name: string }>(`
    SELECT CASE relkind WHEN 'r' THEN 'TABLE' WHEN 'v' THEN 'VIEW' ELSE 'SEQUENCE' END AS kind, relname::text AS name
    FROM pg_class WHERE relnamespace = ${IN_SCHEMA} AND relkind IN ('r', 'v', 'S')
    UNION ALL SELECT 'FUNCTION', proname::text FROM pg_proc WHERE pronamespace = ${IN_SCHEMA}
    UNION ALL SELECT 'TYPE', typname::text FROM pg_type WHERE typnamespace = ${IN_SCHEMA} AND typtype = 'e'`);
  for (const { kind, name } of objects.filter(madeBy(applied)))
    await client.query(`DROP ${kind} IF EXISTS ${escapeIdentifier(name)} CASCADE`);
  await client.query("DROP TABLE IF EXISTS _prisma_migrations; COMMIT");
}

async function refuseIfFilled(client: Client, tables: { name: string }[]): Promise<void> {
  const filled = [];
  for (const { name } of tables.filter((table) => !NOT_DATA.includes(table.name))) {
    const { rowCount } = await client.query(`SELECT FROM ${escapeIdentifier(name)} LIMIT 1`);
    if (rowCount === 1) filled.push({ name });
  }
  if (filled.length === 0) return;
  throw new LineupError(
    "conflict",
    `The store already has data (in ${listed(filled)}), and was left as it is. Restore into a new LINEUP_DATA_DIR, or a new database at DATABASE_URL.`,
  );
}
