import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient, type Prisma } from "./generated/client";

/** The client itself, or a transaction on it. */
export type Database = Prisma.TransactionClient;

/** Left to itself, Postgres keeps the locks of a machine that has vanished for two hours. With these, about 15 s. */
export const NOTICE_LOST_CLIENTS = `
  SET tcp_keepalives_idle = 5; SET tcp_keepalives_interval = 3; SET tcp_keepalives_count = 3;
  SET tcp_user_timeout = '15s'`;

/** A new session starts with cold caches, and its first scan of a large table takes four times as long. */
const KEEP_IDLE_MS = 600_000;

// Next loads a module once for each bundle, and all of them should share one pool.
const shared = globalThis as { lineupDatabase?: PrismaClient };

/** Connects on first use, so that a build needs no database. */
export function db(): PrismaClient {
  shared.lineupDatabase ??= new PrismaClient({
    adapter: new PrismaPg({
      connectionString: databaseUrl(),
      idleTimeoutMillis: KEEP_IDLE_MS,
      onConnect: (client): unknown => client.query(NOTICE_LOST_CLIENTS),
    }),
    transactionOptions: { maxWait: 30_000, timeout: 600_000 },
  });
  return shared.lineupDatabase;
}

export async function disconnectDatabase(): Promise<void> {
  const client = shared.lineupDatabase;
  delete shared.lineupDatabase;
  await client?.$disconnect();
}

/** The runtime sets DATABASE_URL for every role, also when Postgres is embedded. */
export function databaseUrl(): string {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("DATABASE_URL is not set. Start Lineup through the lineup command.");
  return url;
}
