import { mkdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { program } from "commander";
import { migrateDatabase, readMigrations, type Migration } from "@/lib/db/migrate";
import { packagePath } from "@/lib/runtime/package-root";
import { diffSchema } from "./schema-diff";
import { startScratchPostgres } from "./scratch-postgres";

const FOLDER = packagePath("prisma", "migrations");

/** Prisma's schema cannot declare an extension, so the first migration opens with it. */
const PRELUDE = "-- CreateExtension\nCREATE EXTENSION IF NOT EXISTS pg_trgm;\n\n";

await program
  .name("npm run migration --")
  .description("Write the migration that takes prisma/migrations to prisma/schema.prisma.")
  .argument("[name]", "what a new migration does, such as add_ppv_events")
  .option("--rewrite", "replace the newest migration, which must not have been released")
  .action(writeMigration)
  .parseAsync();

async function writeMigration(name: string | undefined, { rewrite }: { rewrite?: true }): Promise<void> {
  if (Boolean(name) === Boolean(rewrite)) program.error("Give either a name or --rewrite.");
  if (name && !/^\w+$/.test(name)) program.error("A name has only letters, digits and underscores.");

  const earlier = await readMigrations(FOLDER);
  const target = name
    ? `${stampAfter(earlier)}_${name}`
    : (earlier.pop()?.name ?? program.error("There is no migration yet."));

  const sql = await stepsAfter(earlier);
  if (!sql)
    program.error(
      rewrite ? `The schema no longer needs ${target}. Delete it.` : "The schema has not changed.",
    );
  await mkdir(path.join(FOLDER, target), { recursive: true });
  await writeFile(path.join(FOLDER, target, "migration.sql"), earlier.length === 0 ? PRELUDE + sql : sql);
  console.log(`Wrote prisma/migrations/${target}/migration.sql`);
}

async function stepsAfter(migrations: Migration[]): Promise<string> {
  const { url, discard } = await startScratchPostgres();
  try {
    await migrateDatabase({ url, migrations });
    return (
      (await diffSchema({ url, schema: await readFile(packagePath("prisma", "schema.prisma"), "utf8") })) ??
      ""
    );
  } finally {
    await discard();
  }
}

/** Migrations apply in the order of their names, so a slow clock must not put a new one before the last. */
function stampAfter(migrations: Migration[]): number {
  const now = Number(new Date().toISOString().replace(/\D/g, "").slice(0, 14));
  return Math.max(now, parseInt(migrations.at(-1)?.name ?? "0") + 1);
}
