import { rm } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "pg";
import { LineupError } from "@/lib/errors";
import { errorCode } from "@/lib/runtime/error-code";
import { readIfPresent } from "@/lib/runtime/private-file";
import { processIdentity } from "@/lib/runtime/process-identity";
import { clusterIn, clusterUrl } from "./cluster";

const STARTING_OR_STOPPING = "57P03";
const LEFTOVER_PATIENCE_MS = 60_000;

export type RunningServer = { pid: number; url: string; ready: boolean };

/**
 * The server that runs on this folder's cluster. Its pid file outlives a crash and the id may have gone
 * to another process since, so only a server that takes this folder's password counts as ready.
 */
export async function findRunningServer(dataFolder: string): Promise<RunningServer | undefined> {
  const [pidLine, , , portLine] = ((await readIfPresent(pidFile(dataFolder))) ?? "").split("\n");
  const pid = Number(pidLine);
  if (!portLine || !processIdentity(pid)) return undefined;

  const url = await clusterUrl(dataFolder, Number(portLine));
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  client.on("error", () => undefined);
  try {
    await client.connect();
    return { pid, url, ready: true };
  } catch (error) {
    return errorCode(error) === STARTING_OR_STOPPING ? { pid, url, ready: false } : undefined;
  } finally {
    await client.end();
  }
}

/** Ends a server that outlived its Lineup. The caller must hold the folder's lock. */
export async function stopLeftoverServer(dataFolder: string): Promise<void> {
  const deadline = Date.now() + LEFTOVER_PATIENCE_MS;
  for (
    let server = await findRunningServer(dataFolder);
    server;
    server = await findRunningServer(dataFolder)
  ) {
    if (Date.now() > deadline) {
      throw new LineupError(
        "unavailable",
        `A Postgres left from an earlier run (process ${server.pid}) does not stop. End it, then start again.`,
      );
    }
    if (server.ready) process.kill(server.pid, "SIGINT");
    await sleep(100);
  }
  // Postgres would trust a reused id in this file. Its shared memory still guards against two servers.
  await rm(pidFile(dataFolder), { force: true });
}

function pidFile(dataFolder: string): string {
  return path.join(clusterIn(dataFolder), "postmaster.pid");
}
