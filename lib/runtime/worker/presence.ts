import { Client } from "pg";

/** First halves of two-part advisory lock keys, which cannot meet the one-part keys used elsewhere. */
const STARTING_LOCK = 18479_001;
const POOL_LOCK = 18479_002;

/** So that Postgres notices within about half a minute when a worker's whole machine is gone. */
const KEEPALIVE =
  "SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3";

const FREE_DEAD_POOLS = `
  WITH holders AS MATERIALIZED (
    SELECT locked_by FROM graphile_worker._private_jobs WHERE locked_by <> ALL($1)
    UNION
    SELECT locked_by FROM graphile_worker._private_job_queues WHERE locked_by <> ALL($1)
  ), dead AS (
    SELECT array_agg(locked_by) AS pools FROM holders
    WHERE pg_try_advisory_xact_lock(${POOL_LOCK}, hashtext(locked_by))
  )
  SELECT pools, graphile_worker.force_unlock_workers(pools) FROM dead
  WHERE CASE WHEN pools IS NOT NULL THEN pg_try_advisory_xact_lock(${STARTING_LOCK}, 0) END`;

/**
 * A killed worker would keep its jobs, and with them their OLTs' queues, locked for four hours. So each
 * worker holds a session lock for each of its pools, and a pool whose lock is free is known to be dead.
 */
export type Presence = {
  /** A pool's id is known only once it is taking jobs. Until this is called, nobody is declared dead. */
  announce: (poolIds: string[]) => Promise<void>;
  /** Returns the pools whose jobs and queues were freed. */
  freeDeadPools: () => Promise<string[]>;
  /** Settles when the session ends. Others may then hand out this worker's jobs, so it must end too. */
  lost: Promise<Error>;
  close: () => Promise<void>;
};

export async function openPresence(url: string): Promise<Presence> {
  const client = new Client({ connectionString: url, keepAlive: true, query_timeout: 20_000 });
  const lost = new Promise<Error>((resolve) => {
    client.on("error", (error) =>
      resolve(new Error(`The worker lost its database connection: ${error.message}`)),
    );
  });
  await client.connect();
  await client.query(`${KEEPALIVE}; SELECT pg_advisory_lock_shared(${STARTING_LOCK}, 0)`);

  let mine: string[] = [];
  return {
    lost,
    async announce(poolIds) {
      mine = poolIds;
      await client.query(`SELECT pg_advisory_lock(${POOL_LOCK}, hashtext(id)) FROM unnest($1::text[]) id`, [
        poolIds,
      ]);
      await client.query(`SELECT pg_advisory_unlock_shared(${STARTING_LOCK}, 0)`);
    },
    async freeDeadPools() {
      const { rows } = await client.query<{ pools: string[] }>(FREE_DEAD_POOLS, [mine]);
      return rows[0]?.pools ?? [];
    },
    close: () => client.end(),
  };
}
