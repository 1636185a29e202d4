import { spawn, type ChildProcess } from "node:child_process";
import { existsSync } from "node:fs";
import { open, readFile, rename, stat } from "node:fs/promises";
import { totalmem } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { LineupError } from "@/lib/errors";
import { freePort } from "@/lib/runtime/ports";
import { checkOwner, clusterAsSeenFromInside, postgresAccount, postgresEnvironment } from "./account";
import { findBinaries } from "./binaries";
import { clusterIn, createCluster } from "./cluster";
import { findRunningServer, stopLeftoverServer } from "./running-server";

const START_ATTEMPTS = 4;
const LOG_LIMIT_BYTES = 5_000_000;

const MEMORY_MB = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;

const SETTINGS = [
  "listen_addresses=127.0.0.1",
  "unix_socket_directories=",
  "max_connections=200",
  // Postgres's defaults suit a small machine with spinning disks. Buffers take memory only as they fill.
  `shared_buffers=${Math.round(Math.min(2048, Math.max(128, MEMORY_MB / 8)))}MB`,
  "work_mem=16MB",
  "random_page_cost=1.1",
  // Each parallel worker is a new process that must map the buffers afresh, which costs more than it saves.
  "max_parallel_workers_per_gather=0",
  // Containers often have a /dev/shm of 64 MB, which one parallel vacuum can fill.
  ...(process.platform === "linux" ? ["dynamic_shared_memory_type=sysv"] : []),
];
const THROWAWAY_SETTINGS = [
  "fsync=off",
  "synchronous_commit=off",
  "full_page_writes=off",
  // Tests leave many small databases. Autovacuum would visit each, and every copy of one scans all buffers.
  "autovacuum=off",
  "shared_buffers=128MB",
];

export type PostgresOptions = {
  dataFolder: string;
  /** A free one unless told. */
  port?: number;
  /** False trades safety in a power cut for speed. For data that will be thrown away. */
  durable?: boolean;
};

export type Postgres = { url: string; port: number; exited: Promise<void>; stop: () => Promise<void> };

/** Starts the embedded Postgres on loopback, creating its cluster at first. The folder must be the caller's alone. */
export async function startPostgres({
  dataFolder,
  port,
  durable = true,
}: PostgresOptions): Promise<Postgres> {
  const binaries = await findBinaries(dataFolder);
  if (!existsSync(clusterIn(dataFolder))) await createCluster({ dataFolder, binaries, durable });
  await checkOwner(clusterIn(dataFolder));

  // Somebody may take the port first, and the backends of a killed server need a moment to leave.
  for (let attempt = 1; attempt <= START_ATTEMPTS; attempt++) {
    await stopLeftoverServer(dataFolder);
    const postgres = await launch(binaries, { dataFolder, durable, port: port ?? (await freePort()) });
    if (postgres) return postgres;
    await sleep(250 * attempt);
  }
  const file = logFile(dataFolder);
  const reason = [...(await readFile(file, "utf8")).matchAll(/(?:FATAL|PANIC): +(.*)/g)].at(-1)?.[1];
  throw new LineupError(
    "unavailable",
    `The embedded Postgres did not start: ${reason ?? "it gave no reason"}. Its log is ${file}.`,
  );
}

async function launch(binaries: string, options: Required<PostgresOptions>): Promise<Postgres | undefined> {
  const { dataFolder, port, durable } = options;
  const cluster = clusterIn(dataFolder);
  const settings = [`port=${port}`, ...SETTINGS, ...(durable ? [] : THROWAWAY_SETTINGS)];
  const flags = ["-D", clusterAsSeenFromInside(cluster), ...settings.flatMap((setting) => ["-c", setting])];

  await rotateLog(dataFolder);
  const output = await open(logFile(dataFolder), "a", 0o600);
  const server = spawn(path.join(binaries, "postgres"), flags, {
    ...postgresAccount(),
    cwd: cluster,
    env: postgresEnvironment(),
    stdio: ["ignore", output.fd, output.fd],
    // Out of reach of Ctrl-C: the roles must stop first.
    detached: true,
    windowsHide: true,
  });
  const exited = Promise.all([endOf(server), stopWhenOrphaned(server)]).then(() => undefined);
  await output.close();

  async function stop(): Promise<void> {
    server.kill("SIGINT");
    await exited;
  }

  while (server.pid !== undefined && server.exitCode === null && server.signalCode === null) {
    const found = await findRunningServer(dataFolder);
    if (found?.ready) return { url: found.url, port, exited, stop };
    await sleep(25);
  }
  return undefined;
}

/** The shell's input ends when this process does, even by `kill -9`, and it then shuts Postgres down. */
async function stopWhenOrphaned(server: ChildProcess): Promise<void> {
  if (process.platform === "win32" || server.pid === undefined) return;
  const watcher = spawn(
    "/bin/sh",
    ["-c", 'read -r _; kill -INT "$1"', "lineup-postgres-watch", String(server.pid)],
    {
      stdio: ["pipe", "ignore", "ignore"],
      detached: true,
    },
  );
  server.once("exit", () => watcher.kill("SIGKILL"));
  // Should the shell fail, the next start ends the leftover instead.
  await endOf(watcher);
}

function endOf(child: ChildProcess): Promise<void> {
  return new Promise((resolve) => {
    child.once("error", () => resolve()).once("exit", () => resolve());
  });
}

function logFile(dataFolder: string): string {
  return path.join(dataFolder, "postgres.log");
}

async function rotateLog(dataFolder: string): Promise<void> {
  const file = logFile(dataFolder);
  if (existsSync(file) && (await stat(file)).size > LOG_LIMIT_BYTES) await rename(file, `${file}.old`);
}
