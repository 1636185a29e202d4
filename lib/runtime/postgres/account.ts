import { chown, stat } from "node:fs/promises";
import { LineupError } from "@/lib/errors";

const NOBODY = 65534;

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

/** Spawn options for Postgres's programs, which refuse to run as root. */
export function postgresAccount(): { uid?: number; gid?: number } {
  if (!isRoot()) return {};
  if (process.platform === "linux") return { uid: NOBODY, gid: NOBODY };
  throw new LineupError(
    "unavailable",
    "On this system the embedded Postgres cannot be started by root. Run Lineup as an ordinary user, or set DATABASE_URL.",
  );
}

export async function handToPostgres(file: string): Promise<void> {
  if (isRoot()) await chown(file, NOBODY, NOBODY);
}

export async function checkOwner(cluster: string): Promise<void> {
  const expected = postgresAccount().uid ?? process.getuid?.();
  const { uid } = await stat(cluster);
  if (expected === undefined || uid === expected) return;
  throw new LineupError(
    "forbidden",
    `${cluster} belongs to user ${uid}, but Postgres would run as user ${expected}. Start Lineup as the user who made it, or change its owner.`,
  );
}

/**
 * How a Postgres program that starts inside the cluster should name it. Root's folders are often closed
 * to other users. A child enters its folder before it gives up root, and /proc leads back there
 * without passing through the parents.
 */
export function clusterAsSeenFromInside(cluster: string): string {
  return isRoot() ? "/proc/self/cwd" : cluster;
}

/** Keeps the user's PG* and locale variables, and Lineup's secrets, away from Postgres. */
export function postgresEnvironment(): NodeJS.ProcessEnv {
  const { PATH, SystemRoot, NODE_ENV } = process.env;
  return { PATH, SystemRoot, NODE_ENV, LC_MESSAGES: "C" };
}
