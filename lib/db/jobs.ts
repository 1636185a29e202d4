import type { Database } from "./client";

/** The jobs that talk to an OLT. They share one queue for each OLT, so no two of them overlap. */
export type OltTask = "write-olt" | "sync-olt" | "check-olt" | "read-denied" | "switch-traps" | "poll-system";

/**
 * Jobs carry no instructions: each looks in the database for what is owed, so a spare one is
 * harmless, and one that fails is added again by the scheduler and not by the queue.
 */
export async function addOltJobs(
  tx: Database,
  { task, oltIds, once = false }: { task: OltTask; oltIds: number[]; once?: boolean },
): Promise<void> {
  if (oltIds.length === 0) return;
  // A job key would make concurrent transactions wait for each other, so only the scheduler uses one.
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      ${task}, json_build_object('oltId', id), queue_name => 'olt:' || id, max_attempts => 1,
      job_key => CASE WHEN ${once} THEN ${task} || ':' || id END, job_key_mode => 'preserve_run_at')
    FROM unnest(${oltIds}::int[]) AS id`;
}

/** Has a worker look at once for changes that wait for this OLT. */
export async function wakeOlt(tx: Database, oltId: number): Promise<void> {
  await tx.olt.updateMany({ where: { id: oltId, retryAt: { not: null } }, data: { retryAt: null } });
  await addOltJobs(tx, { task: "write-olt", oltIds: [oltId] });
}

/** One job for each scheduled change whose time has come, however often this is called. */
export async function addStartChangeJobs(tx: Database): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      'start-change', json_build_object('changeId', id), queue_name => 'scheduled', max_attempts => 1,
      run_at => "runAt", job_key => 'start-change:' || id, job_key_mode => 'preserve_run_at')
    FROM "Change" WHERE status = 'scheduled' AND NOT held AND "runAt" <= now()`;
}

/** The queue would keep for ever a job that threw, or whose worker died. Its error is in the log. */
export async function removeSpentJobs(tx: Database): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM graphile_worker._private_jobs WHERE id IN (
      SELECT id FROM graphile_worker._private_jobs WHERE attempts >= max_attempts AND locked_by IS NULL
      FOR UPDATE SKIP LOCKED)`;
}

/** Its queue keeps two workers from asking for the same check. */
export async function addCheckEdgesJob(tx: Database): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.add_job('check-edges', queue_name => 'edges', max_attempts => 1, job_key => 'check-edges')`;
}

/** By task: the jobs that are due and whose queue is free, and how long the oldest has been due. It locks nothing. */
export function waitingJobs(tx: Database): Promise<{ task: string; count: number; seconds: number }[]> {
  return tx.$queryRaw`
    SELECT task_identifier AS task, count(*)::int, extract(epoch FROM now() - min(run_at))::float8 AS seconds
    FROM graphile_worker.jobs waiting
    WHERE locked_at IS NULL AND run_at <= now() AND attempts < max_attempts AND NOT EXISTS (
      SELECT FROM graphile_worker.jobs WHERE queue_name = waiting.queue_name AND locked_at IS NOT NULL)
    GROUP BY task_identifier`;
}
