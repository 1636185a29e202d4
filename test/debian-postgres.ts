import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { freePort } from "@/lib/runtime/ports";
import { handToPostgres, postgresAccount } from "@/lib/runtime/postgres/account";
import { query } from "./postgres";

const PROGRAMS = "/usr/lib/postgresql/15/bin";

/** With CI set, a test that needs it fails instead of skipping. */
export const lacksPostgres15 = !existsSync(`${PROGRAMS}/initdb`) && !process.env.CI;

/** Starts Debian's PostgreSQL 15 for this test. Gives an empty database, owned by a role with no privileges. */
export async function startPostgres15() {
  const folder = await mkdtemp("/tmp/lineup-postgres-15-");
  await handToPostgres(folder);
  const options = { ...postgresAccount(), cwd: folder, env: {} };
  const flags = ["-D", folder, "--username=postgres", "--auth=trust", "--locale=C.UTF-8", "--no-sync"];
  await promisify(execFile)(`${PROGRAMS}/initdb`, flags, options);

  const port = await freePort();
  const settings = [`port=${port}`, "listen_addresses=127.0.0.1", "unix_socket_directories=", "fsync=off"];
  const server = spawn(`${PROGRAMS}/postgres`, ["-D", folder, ...settings.flatMap((one) => ["-c", one])], {
    ...options,
    stdio: "ignore",
  });
  const exited = once(server, "exit");
  onTestFinished(async () => {
    server.kill("SIGINT");
    await exited;
    await rm(folder, { recursive: true });
  });

  const admin = `postgresql://postgres@127.0.0.1:${port}/postgres`;
  await expect
    .poll(() => query(admin, "SHOW server_version"))
    .toEqual([{ server_version: expect.stringMatching(/^15\./) }]);
  await query(admin, "CREATE ROLE lineup LOGIN");
  await query(admin, "CREATE DATABASE lineup OWNER lineup");
  return `postgresql://lineup@127.0.0.1:${port}/lineup`;
}
