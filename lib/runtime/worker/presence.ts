import { Client, type QueryResultRow } from "pg";
import { NOTICE_LOST_CLIENTS } from "@/lib/db/client";

/** First halves of two-part advisory lock keys, which cannot meet the one-part keys used elsewhere. */
const STARTING_LOCK = 18479_001;
const POOL_LOCK = 18479_002;

/** A worker writes to OLTs only this long after the database last answered it. Others wait as long to take over. */
export const LEASE_MS = 5000;

/** A frozen process still answers keepalives. A busy one may be silent for a while, and is given a minute. */
const GIVE_UP_ON_SILENCE = `${NOTICE_LOST_CLIENTS}; SET idle_session_timeout = '60s'`;

const FIND_DEAD_POOLS = `
  WITH holders AS MATERIALIZED (
    SELECT locked_by FROM graphile_worker._private_jobs WHERE locked_by <> ALL($1)
    UNION
    SELECT locked_by FROM graphile_worker._private_job_queues WHERE locked_by <> ALL($1)
  )
  SELECT locked_by AS pool FROM holders
  WHERE CASE WHEN pg_try_advisory_xact_lock(${POOL_LOCK}, hashtext(locked_by))
    THEN pg_try_advisory_xact_lock(${STARTING_LOCK}, 0) END`;

/**
 * A killed worker would keep its jobs, and with them their OLTs' queues, locked for four hours. So each
 * worker holds a session lock for each of its pools, and a pool whose lock is free has lost its session.
 * Its process may not know that yet, which is what the lease is for.
 */
export type Presence = {
  /** A pool's id is known only once it is taking jobs. Until this is called, nobody is declared dead. */
  announce: (poolIds: string[]) => Promise<void>;
  /** Renews the lease, and frees the jobs and queues of pools whose own has run out. Returns those pools. */
  beat: () => Promise<string[]>;
  /** While this is true, nobody else can have been given this worker's OLTs. */
  holdsLease: () => boolean;
  /** Settles when the session ends. Others will then hand out this worker's jobs, so it must end too. */
  lost: Promise<Error>;
  close: () => Promise<void>;
};

export async function openPresence(url: string, leaseMs = LEASE_MS): Promise<Presence> {
  const client = new Client({ connectionString: url, keepAlive: true, query_timeout: 20_000 });
  let leaseEndsAt = 0;
  let lose = (_error: unknown): void => undefined;
  const lost = new Promise<Error>((resolve) => {
    lose = (error) => {
      leaseEndsAt = 0;
      const reason = error instanceof Error ? error.message : String(error);
      resolve(new Error(`The worker lost its database connection: ${reason}`));
    };
  });
  client.on("error", lose);

  async function ask<Row extends QueryResultRow>(sql: string, values?: unknown[]): Promise<Row[]> {
    // An answer shows only that the session was there when the question left.
    const askedAt = performance.now();
    try {
      const { rows } = await client.query<Row>(sql, values);
      leaseEndsAt = askedAt + leaseMs;
      return rows;
    } catch (error) {
      lose(error);
      throw error;
    }
  }

  await client.connect();
  await ask(`${GIVE_UP_ON_SILENCE}; SELECT pg_advisory_lock_shared(${STARTING_LOCK}, 0)`);

  let mine: string[] = [];
  const deadSince = new Map<string, number>();
  return {
    lost,
    holdsLease: () => performance.now() < leaseEndsAt,
    async announce(poolIds) {
      mine = poolIds;
      await ask(`SELECT pg_advisory_lock(${POOL_LOCK}, hashtext(id)) FROM unnest($1::text[]) id`, [poolIds]);
      await ask(`SELECT pg_advisory_unlock_shared(${STARTING_LOCK}, 0)`);
    },
    async beat() {
      const dead = await ask<{ pool: string }>(FIND_DEAD_POOLS, [mine]);
      const now = performance.now();
      for (const { pool } of dead) if (!deadSince.has(pool)) deadSince.set(pool, now);
      const expired = [...deadSince].filter(([, since]) => now - since >= leaseMs).map(([pool]) => pool);
      if (expired.length > 0) await ask("SELECT graphile_worker.force_unlock_workers($1)", [expired]);
      for (const pool of expired) deadSince.delete(pool);
      return expired;
    },
    close: () => client.end(),
  };
}

/** Whether any worker is connected to the database that this client is. */
export async function isWorkerPresent(client: Client): Promise<boolean> {
  const { rowCount } = await client.query(
    `SELECT FROM pg_locks JOIN pg_database ON oid = database
     WHERE locktype = 'advisory' AND classid = ${POOL_LOCK} AND datname = current_database()`,
  );
  return rowCount !== 0;
}
