import { execFile } from "node:child_process";
import { mkdir, mkdtemp, rename, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { LineupError } from "@/lib/errors";
import { keptSecret } from "@/lib/runtime/private-file";
import {
  clusterAsSeenFromInside,
  handToPostgres,
  isRoot,
  postgresAccount,
  postgresEnvironment,
} from "./account";

const USER = "lineup";

/**
 * Postgres's built-in locale folds the case of every script, and no system upgrade can reorder an index.
 * pg_trgm still asks the C library what a letter is, hence the ctype.
 */
const LOCALE = [
  "--encoding=UTF8",
  "--locale-provider=builtin",
  "--builtin-locale=C.UTF-8",
  "--locale=C",
  `--lc-ctype=${process.platform === "linux" ? "C.UTF-8" : process.platform === "darwin" ? "en_US.UTF-8" : "C"}`,
];

export function clusterIn(dataFolder: string): string {
  return path.join(dataFolder, "postgres");
}

export async function clusterUrl(dataFolder: string, port: number): Promise<string> {
  // Said outright, because pg would otherwise follow the user's PGSSLMODE.
  return `postgresql://${USER}:${await clusterPassword(dataFolder)}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

function clusterPassword(dataFolder: string): Promise<string> {
  return keptSecret(path.join(dataFolder, "postgres-password"));
}

/** Built beside its place and then moved there, so that an interrupted first start leaves no half cluster. */
export async function createCluster(options: {
  dataFolder: string;
  binaries: string;
  durable: boolean;
}): Promise<void> {
  const { dataFolder, binaries, durable } = options;
  const draft = `${clusterIn(dataFolder)}.new`;
  await rm(draft, { recursive: true, force: true, maxRetries: 5 });
  await mkdir(draft, { mode: 0o700 });
  await handToPostgres(draft);

  await withPasswordFile(await clusterPassword(dataFolder), async (passwordFile) => {
    const flags = [
      `--pgdata=${clusterAsSeenFromInside(draft)}`,
      `--username=${USER}`,
      `--pwfile=${passwordFile}`,
      "--auth=scram-sha-256",
      ...LOCALE,
      ...(durable ? [] : ["--no-sync"]),
    ];
    try {
      await promisify(execFile)(path.join(binaries, "initdb"), flags, {
        ...postgresAccount(),
        cwd: draft,
        env: { ...postgresEnvironment(), TZ: "UTC" },
      });
    } catch (error) {
      const said = error instanceof Error && "stderr" in error ? String(error.stderr) : String(error);
      const [reason = ""] = said.trim().split("\n");
      throw new LineupError("unavailable", `The database in ${dataFolder} could not be created: ${reason}`);
    }
  });
  await rename(draft, clusterIn(dataFolder));
}

async function withPasswordFile(password: string, use: (file: string) => Promise<void>): Promise<void> {
  // Root's own TMPDIR may be closed to the account that runs initdb.
  const folder = await mkdtemp(path.join(isRoot() ? "/tmp" : tmpdir(), "lineup-initdb-"));
  try {
    const file = path.join(folder, "password");
    await writeFile(file, password, { mode: 0o600 });
    await handToPostgres(file);
    await handToPostgres(folder);
    await use(file);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
