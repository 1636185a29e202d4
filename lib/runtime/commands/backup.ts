import { existsSync } from "node:fs";
import { Command } from "commander";
import { createBackup } from "@/lib/backup/create-backup";
import { LineupError } from "@/lib/errors";
import { clusterIn } from "@/lib/runtime/postgres/cluster";
import { readDemoSettings, readSettings } from "@/lib/runtime/settings";
import { reachStore, secretFileIn, shippedMigrations } from "@/lib/runtime/store/open-store";
import manifest from "@/package.json";
import { demoOption } from "./access-options";
import { describeRows } from "./describe-rows";

export function backupCommand(): Command {
  return new Command("backup")
    .summary("copy all data to a file")
    .description("Copy all data to a file, as of one moment, whether or not Lineup is running.")
    .argument("<file>", "where to write it; an earlier backup there is replaced")
    .addOption(demoOption())
    .action(backUp);
}

async function backUp(file: string, { demo }: { demo?: boolean }): Promise<void> {
  const { store } = demo ? readDemoSettings() : readSettings();
  if (store.kind === "embedded" && !existsSync(clusterIn(store.dataFolder))) {
    throw new LineupError(
      "not-found",
      `There is no Lineup data in ${store.dataFolder}. Set LINEUP_DATA_DIR or DATABASE_URL as for \`lineup serve\`.`,
    );
  }
  const { url, release } = await reachStore(store, "command");
  // So that a backup that is stopped removes its half-written file.
  const stopping = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => stopping.abort());
  const { rows, bytes } = await createBackup({
    url,
    file,
    migrations: await shippedMigrations(),
    release: manifest.version,
    signal: stopping.signal,
  }).finally(release);

  const where =
    store.kind === "embedded" && !store.secret ? `, which is in ${secretFileIn(store.dataFolder)}` : "";
  console.log(
    `Backed up ${describeRows(rows)} to ${file} (${Math.ceil(bytes / 1000).toLocaleString("en-GB")} kB).`,
  );
  console.log(`It does not hold LINEUP_SECRET${where}. Keep that too: the OLTs' credentials need it.`);
}
