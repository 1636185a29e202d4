import type { Client } from "pg";
import { to as copyTo } from "pg-copy-streams";
import { appliedMigrations, checksumOf, PRISMA_MIGRATE_LOCK, type Migration } from "@/lib/db/migrate";
import { withConnection } from "@/lib/db/with-connection";
import { LineupError } from "@/lib/errors";
import { explain } from "./explain";
import type { Manifest, RowCounts } from "./format";
import { COPY_SETTINGS, copyTarget, IN_SCHEMA, listTables, madeBy, namesOf } from "./schema-objects";
import { writeSection } from "./sections";
import { writeBackupFile } from "./write-file";

const CREDENTIALS_SAMPLED = 20;
const NEWLINE = 0x0a;

export interface BackupOptions {
  url: string;
  file: string;
  /** Those of this release. The database may have fewer, and is not migrated. */
  migrations: Migration[];
  release: string;
  signal?: AbortSignal;
}

/** Copies every table as of one moment, and holds up no reader or writer. */
export async function createBackup(options: BackupOptions): Promise<{ rows: RowCounts; bytes: number }> {
  const { url, file, signal } = options;
  try {
    return await withConnection(url, async (client) => {
      const manifest = await beginSnapshot(client, options);
      const rows: RowCounts = {};

      async function* rowsOf(table: Manifest["tables"][number]): AsyncGenerator<Buffer> {
        const copy = client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
        // It reports the end of its connection even after it has been dropped.
        copy.on("error", () => undefined);
        let count = 0;
        for await (const chunk of copy as AsyncIterable<Buffer>) {
          for (let at = chunk.indexOf(NEWLINE); at >= 0; at = chunk.indexOf(NEWLINE, at + 1)) count++;
          yield chunk;
        }
        rows[table.name] = count;
      }

      async function* sections(): AsyncGenerator<Buffer> {
        yield* writeSection([Buffer.from(JSON.stringify(manifest))]);
        for (const table of manifest.tables) yield* writeSection(rowsOf(table));
        await client.query("COMMIT");
      }

      return { rows, bytes: await writeBackupFile({ file, sections: sections(), signal }) };
    });
  } catch (error) {
    throw explain(`No backup was written to ${file}`, error);
  }
}

async function beginSnapshot(client: Client, { migrations, release }: BackupOptions): Promise<Manifest> {
  await client.query(COPY_SETTINGS);
  // Keeps migrations out until the tables are locked, which keeps them out from then on.
  await client.query("SELECT pg_advisory_lock_shared($1)", [PRISMA_MIGRATE_LOCK]);
  await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
  const takenAt = new Date().toISOString();
  const applied = await appliedMigrations(client, migrations);
  if (applied.length === 0)
    throw new LineupError("not-found", "The database holds no Lineup data to back up. Check DATABASE_URL.");
  const tables = (await listTables(client)).filter(madeBy(applied));
  await client.query(`LOCK ${namesOf(tables)} IN ACCESS SHARE MODE`);
  await client.query("SELECT pg_advisory_unlock_shared($1)", [PRISMA_MIGRATE_LOCK]);

  const sequences = await client.query<{ name: string; value: string; owner: string }>(`
    SELECT s.relname::text AS name, last_value::text AS value, COALESCE(t.relname, s.relname)::text AS owner
    FROM pg_class s JOIN pg_sequences ON (schemaname, sequencename) = (current_schema(), s.relname)
    LEFT JOIN pg_depend ON objid = s.oid AND deptype IN ('a', 'i') LEFT JOIN pg_class t ON t.oid = refobjid
    WHERE s.relnamespace = ${IN_SCHEMA} AND last_value IS NOT NULL`);
  const olts = await client.query<{ credentials: string }>(
    `SELECT credentials FROM "Olt" ORDER BY id DESC LIMIT ${CREDENTIALS_SAMPLED}`,
  );
  const isLineups = madeBy(applied);
  return {
    release,
    takenAt,
    migrations: applied.map((migration) => ({ name: migration.name, checksum: checksumOf(migration) })),
    tables,
    sequences: sequences.rows
      .filter(({ owner }) => isLineups({ name: owner }))
      .map(({ name, value }) => ({ name, value })),
    credentials: olts.rows.map(({ credentials }) => credentials),
  };
}
