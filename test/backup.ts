import path from "node:path";
import { createBackup } from "@/lib/backup/create-backup";
import { openBackup } from "@/lib/backup/open-backup";
import { restoreBackup } from "@/lib/backup/restore-backup";
import { databaseUrl, disconnectDatabase } from "@/lib/db/client";
import { migrateDatabase } from "@/lib/db/migrate";
import { stopListening } from "@/lib/db/notifications";
import { shippedMigrations } from "@/lib/runtime/store/open-store";
import { createEmptyDatabase } from "./database";
import { query } from "./postgres";
import { scratchFolder } from "./scratch-folder";

export const MIGRATIONS = await shippedMigrations();

export async function scratchFile() {
  return path.join(await scratchFolder(), "backup");
}

export async function backUp(url = databaseUrl(), migrations = MIGRATIONS) {
  const file = await scratchFile();
  await createBackup({ url, file, migrations, release: "9.9.9" });
  return file;
}

export async function restore(file: string, url: string, migrations = MIGRATIONS) {
  const backup = await openBackup(file);
  return restoreBackup({ url, backup, migrations }).finally(backup.close);
}

/** Restores into a new database and opens it as a start does, so that `db()` reaches it from then on. */
export async function goBackTo(file: string) {
  const url = await createEmptyDatabase();
  await restore(file, url);
  await migrateDatabase({ url, migrations: MIGRATIONS });
  await stopListening();
  await disconnectDatabase();
  process.env.DATABASE_URL = url;
}

/** Every row of every table, and the place of every sequence. */
export async function contentsOf(url: string) {
  const tables = await query<{ name: string }>(
    url,
    "SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'",
  );
  const columns = tables.map(
    ({ name }) => `(SELECT jsonb_agg(t ORDER BY t::text COLLATE "C") FROM "${name}" t) AS "${name}"`,
  );
  const sequences = `(SELECT jsonb_object_agg(sequencename, last_value) FROM pg_sequences WHERE schemaname = 'public')`;
  const [contents] = await query(url, `SELECT ${[...columns, `${sequences} AS sequences`].join()}`);
  return contents;
}

/** The indexes, foreign keys and triggers, which a restore lifts and has to put back. */
export function structureOf(url: string) {
  return query(
    url,
    `SELECT indexdef AS line FROM pg_indexes WHERE schemaname = 'public'
     UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f'
     UNION ALL SELECT tgname || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1`,
  );
}
