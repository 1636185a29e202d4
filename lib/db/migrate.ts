import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { Logger, runMigrations } from "graphile-worker";
import { Client } from "pg";
import { LineupError } from "@/lib/errors";

/** The lock and the table are Prisma's own, so its command line accepts a database migrated here. */
const PRISMA_MIGRATE_LOCK = 72707369;
const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export type Migration = { name: string; sql: string };

export async function readMigrations(folder: string): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names
      .sort()
      .map(async (name) => ({ name, sql: await readFile(path.join(folder, name, "migration.sql"), "utf8") })),
  );
}

/** Brings Lineup's tables and the job queue's up to date. Safe to run from several processes at once. */
export async function migrateDatabase({
  url,
  migrations,
}: {
  url: string;
  migrations: Migration[];
}): Promise<void> {
  const client = new Client({ connectionString: url });
  // A lost connection also fails the query in flight, which reports it.
  client.on("error", () => undefined);
  await client.connect();
  try {
    await client.query("SELECT pg_advisory_lock($1)", [PRISMA_MIGRATE_LOCK]);
    await client.query(HISTORY_TABLE);
    for (const migration of await pendingMigrations(client, migrations)) await apply(client, migration);
    await runMigrations({ connectionString: url, logger: new Logger(() => () => undefined) });
  } finally {
    await client.end();
  }
}

async function pendingMigrations(client: Client, migrations: Migration[]): Promise<Migration[]> {
  const { rows: applied } = await client.query<{ name: string; checksum: string }>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL`,
  );
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new LineupError(
        "conflict",
        `The database has the migration ${name}, which this Lineup does not know. Run the newer Lineup that made it, or use another database.`,
      );
    }
    if (checksumOf(known) !== checksum) {
      throw new LineupError(
        "conflict",
        `The migration ${name} has changed since it was applied to this database. Run the Lineup that made the database, or use an empty one.`,
      );
    }
  }
  return migrations.filter((migration) => !applied.some(({ name }) => name === migration.name));
}

async function apply(client: Client, migration: Migration): Promise<void> {
  try {
    await client.query("BEGIN");
    await client.query(migration.sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksumOf(migration), migration.name],
    );
    await client.query("COMMIT");
  } catch (error) {
    // Closing the connection rolls the transaction back.
    const reason = error instanceof Error ? error.message : String(error);
    throw new LineupError(
      "unavailable",
      `The migration ${migration.name} failed and was rolled back: ${reason}.`,
    );
  }
}

function checksumOf({ sql }: Migration): string {
  return createHash("sha256").update(sql).digest("hex");
}
