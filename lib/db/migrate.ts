import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { Logger, runMigrations } from "graphile-worker";
import type { Client } from "pg";
import { LineupError } from "@/lib/errors";
import { withConnection } from "./with-connection";

/** The lock and the table are Prisma's own, so its command line accepts a database migrated here. */
export const PRISMA_MIGRATE_LOCK = 72707369;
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
  await withConnection(url, async (client) => {
    await client.query("SELECT pg_advisory_lock($1)", [PRISMA_MIGRATE_LOCK]);
    await applyPending(client, migrations);
    await runMigrations({ connectionString: url, logger: new Logger(() => () => undefined) });
  });
}

/** Each in a transaction of its own. The caller holds the lock. */
export async function applyPending(client: Client, migrations: Migration[]): Promise<void> {
  const applied = await appliedMigrations(client, migrations);
  await client.query(HISTORY_TABLE);
  for (const migration of migrations.filter((one) => !applied.includes(one))) {
    await client.query("BEGIN");
    await apply(client, migration);
    await client.query("COMMIT");
  }
}

/** Those of `migrations` that the database has. Only reads, and refuses a database that has any other. */
export async function appliedMigrations(client: Client, migrations: Migration[]): Promise<Migration[]> {
  const history = await client.query("SELECT WHERE to_regclass('_prisma_migrations') IS NOT NULL");
  if (history.rowCount === 0) return [];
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
  return migrations.filter((migration) => applied.some(({ name }) => name === migration.name));
}

/** In the caller's transaction, which closing the connection rolls back. */
export async function apply(client: Client, migration: Migration): Promise<void> {
  try {
    await client.query(migration.sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksumOf(migration), migration.name],
    );
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new LineupError(
      "unavailable",
      `The migration ${migration.name} failed and was rolled back: ${reason}.`,
    );
  }
}

export function checksumOf({ sql }: Migration): string {
  return createHash("sha256").update(sql).digest("hex");
}
