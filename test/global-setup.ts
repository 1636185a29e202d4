import type { TestProject } from "vitest/node";
import { migrateDatabase, readMigrations } from "@/lib/db/migrate";
import { packagePath } from "@/lib/runtime/package-root";
import { startScratchPostgres } from "@/scripts/scratch-postgres";
import { createDatabase, MIGRATED_TEMPLATE } from "./postgres";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** One Postgres for the run, with a migrated database that each test file copies. */
export default async function setup(project: TestProject) {
  const { url: serverUrl, discard } = await startScratchPostgres();
  try {
    const url = await createDatabase({ serverUrl, name: MIGRATED_TEMPLATE });
    await migrateDatabase({ url, migrations: await readMigrations(packagePath("prisma", "migrations")) });
  } catch (error) {
    await discard();
    throw error;
  }
  project.provide("postgresUrl", serverUrl);
  return discard;
}
