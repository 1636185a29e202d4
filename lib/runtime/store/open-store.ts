import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { disconnectDatabase } from "@/lib/db/client";
import { migrateDatabase, readMigrations, type Migration } from "@/lib/db/migrate";
import { stopListening } from "@/lib/db/notifications";
import { LineupError } from "@/lib/errors";
import { packagePath } from "@/lib/runtime/package-root";
import { findRunningServer } from "@/lib/runtime/postgres/running-server";
import { startPostgres } from "@/lib/runtime/postgres/start-postgres";
import { keptSecret } from "@/lib/runtime/private-file";
import type { StoreSettings } from "@/lib/runtime/settings";
import { keepRunning } from "@/lib/runtime/supervisor/keep-running";
import { checkDatabase } from "./check-database";
import { lockDataFolder, prepareDataFolder, unlockDataFolder, type LockHolder } from "./data-folder";

const FOLDER_PATIENCE_MS = 60_000;

type Purpose = LockHolder["purpose"];
type Connection = { url: string; secret: string; release: () => Promise<void> };

export type Store = { close: () => Promise<void> };

/**
 * Finds or starts the database and migrates it. It is then named in the environment, from which
 * `db()` in this process, and every child, takes it.
 */
export async function openStore(settings: StoreSettings, purpose: Purpose): Promise<Store> {
  const { url, secret, release } = await reachStore(settings, purpose);

  async function close(): Promise<void> {
    await stopListening();
    await disconnectDatabase();
    await release();
  }

  try {
    await migrateDatabase({ url, migrations: await shippedMigrations() });
  } catch (error) {
    await close();
    throw error;
  }
  process.env.DATABASE_URL = url;
  process.env.LINEUP_SECRET = secret;
  return { close };
}

export function shippedMigrations(): Promise<Migration[]> {
  return readMigrations(packagePath("prisma", "migrations"));
}

export function secretFileIn(dataFolder: string): string {
  return path.join(dataFolder, "secret");
}

/** Finds or starts the database, and leaves its tables as they are. */
export async function reachStore(settings: StoreSettings, purpose: Purpose): Promise<Connection> {
  // Prisma sends and reads times without their offset, so every session must be in UTC.
  process.env.PGOPTIONS = `${process.env.PGOPTIONS ?? ""} -c timezone=UTC`.trim();
  if (settings.kind === "external") {
    await checkDatabase(settings.url);
    return { url: settings.url, secret: settings.secret, release: () => Promise.resolve() };
  }
  const { dataFolder } = settings;
  await prepareDataFolder(dataFolder);
  const secret = settings.secret ?? (await keptSecret(secretFileIn(dataFolder)));
  return { secret, ...(await reachEmbedded(dataFolder, purpose)) };
}

/** Only the holder of the folder runs its Postgres. A command borrows a server's, and waits its turn behind a command. */
async function reachEmbedded(dataFolder: string, purpose: Purpose): Promise<Omit<Connection, "secret">> {
  const deadline = Date.now() + FOLDER_PATIENCE_MS;
  for (;;) {
    const holder = await lockDataFolder(dataFolder, purpose);
    if (!holder) return runEmbedded(dataFolder);

    if ((holder.purpose === "server" && purpose === "server") || Date.now() > deadline) {
      throw new LineupError(
        "conflict",
        `Another Lineup (process ${holder.pid}) is using ${dataFolder}. Stop it, or set LINEUP_DATA_DIR to another folder.`,
      );
    }
    const server = holder.purpose === "server" ? await findRunningServer(dataFolder) : undefined;
    if (server?.ready) return { url: server.url, release: () => Promise.resolve() };
    await sleep(100);
  }
}

async function runEmbedded(dataFolder: string): Promise<Omit<Connection, "secret">> {
  try {
    const first = await startPostgres({ dataFolder });
    // On the same port again, because the roles hold its URL.
    const kept = keepRunning({
      name: "postgres",
      first,
      start: () => startPostgres({ dataFolder, port: first.port }),
    });
    return {
      url: first.url,
      async release() {
        await kept.stop();
        unlockDataFolder(dataFolder);
      },
    };
  } catch (error) {
    unlockDataFolder(dataFolder);
    throw error;
  }
}
