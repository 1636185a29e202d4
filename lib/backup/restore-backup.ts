import path from "node:path";
import type { Client } from "pg";
import { COMMAND_LINE } from "@/lib/auth/actor";
import { apply, applyPending, checksumOf, PRISMA_MIGRATE_LOCK, type Migration } from "@/lib/db/migrate";
import { withConnection } from "@/lib/db/with-connection";
import { LineupError } from "@/lib/errors";
import { clearEmptyStore } from "./empty-store";
import { explain } from "./explain";
import type { RowCounts } from "./format";
import { loadTables } from "./load-tables";
import type { Backup } from "./open-backup";
import { COPY_SETTINGS } from "./schema-objects";

interface RestoreOptions {
  url: string;
  backup: Backup;
  /** Those of this release. */
  migrations: Migration[];
}

/** Loads a backup into an empty store. If it fails or is killed, the store is still empty. */
export async function restoreBackup({ url, backup, migrations }: RestoreOptions): Promise<RowCounts> {
  const own = migrationsOf(backup, migrations);
  try {
    return await withConnection(url, async (client) => {
      await client.query(COPY_SETTINGS);
      await client.query("SELECT pg_advisory_lock($1)", [PRISMA_MIGRATE_LOCK]);
      await clearEmptyStore(client, migrations);
      // Committed first, since Postgres 15 takes no row with an enum value that the same transaction added.
      await applyPending(client, own);

      await client.query("BEGIN");
      const rows = await loadTables(client, backup);
      for (const migration of migrations.filter((one) => !own.includes(one))) await apply(client, migration);
      await holdEverything(client, backup);
      await client.query("COMMIT");
      return rows;
    });
  } catch (error) {
    throw explain("Nothing was restored", error);
  }
}

/** The backup names its migrations and this release supplies them, so no SQL comes from the file. */
export function migrationsOf({ file, manifest }: Backup, migrations: Migration[]): Migration[] {
  return manifest.migrations.map(({ name, checksum }) => {
    const known = migrations.find((one) => one.name === name && checksumOf(one) === checksum);
    if (known) return known;
    throw new LineupError(
      "conflict",
      `${file} has the migration ${name}, which this Lineup does not know. Restore it with Lineup ${manifest.release}, which made it, or a later one.`,
    );
  });
}

/** In SQL, because it belongs in the transaction that loads the rows. */
async function holdEverything(client: Client, { file, manifest }: Backup): Promise<void> {
  const { takenAt, release } = manifest;
  // An OLT that was held when the backup was taken is as old as the backup before that.
  await client.query(
    `UPDATE "Olt" SET "restoredAt" = clock_timestamp(), "restoredFrom" = COALESCE("restoredFrom", $1),
       "syncRequestedAt" = GREATEST(clock_timestamp(), "lastSyncStartedAt"), "syncProgress" = NULL, "retryAt" = NULL`,
    [takenAt],
  );
  await client.query(`UPDATE "Change" SET held = TRUE WHERE status = 'scheduled'`);
  // Some of these have been signed out of since.
  await client.query(`DELETE FROM "Session"; DELETE FROM "Verification"`);
  await client.query(
    `INSERT INTO "AuditEntry" ("actorKind", "actorName", action, subject, summary, after)
     VALUES ($1, $2, 'backup.restore', $3, $4, $5)`,
    [
      COMMAND_LINE.kind,
      COMMAND_LINE.name,
      path.basename(file),
      `Restored the backup of ${takenAt}, and held all writes to OLTs`,
      { takenAt, release },
    ],
  );
}
