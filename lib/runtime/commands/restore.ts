import { Command } from "commander";
import type { RowCounts } from "@/lib/backup/format";
import { openBackup, type Backup } from "@/lib/backup/open-backup";
import { migrationsOf, restoreBackup } from "@/lib/backup/restore-backup";
import type { Migration } from "@/lib/db/migrate";
import { decryptSecret } from "@/lib/db/secrets";
import { withConnection } from "@/lib/db/with-connection";
import { LineupError } from "@/lib/errors";
import { paths } from "@/lib/paths";
import { readIfPresent } from "@/lib/runtime/private-file";
import { readSettings, type StoreSettings } from "@/lib/runtime/settings";
import { reachStore, secretFileIn, shippedMigrations } from "@/lib/runtime/store/open-store";
import { isWorkerPresent } from "@/lib/runtime/worker/presence";
import { describeRows } from "./describe-rows";

export function restoreCommand(): Command {
  return new Command("restore")
    .summary("load a backup into an empty store")
    .description(
      "Load a backup into an empty store, with the LINEUP_SECRET of the Lineup that made it. Writes to OLTs are then held until an admin has reviewed what differs.",
    )
    .argument("<file>", "a file that `lineup backup` wrote, in this release or an earlier one")
    .option("--new-secret", "go on without that secret; every OLT's credentials must then be entered again")
    .action(restore);
}

async function restore(file: string, { newSecret = false }: { newSecret?: boolean }): Promise<void> {
  const { store } = readSettings();
  const migrations = await shippedMigrations();
  const backup = await openBackup(file);
  try {
    // All that can be refused without the store is refused before one is made.
    migrationsOf(backup, migrations);
    const aboutSecret = await checkSecret({ backup, store, newSecret });
    const rows = await load({ backup, store, migrations });
    console.log(
      [
        `Restored ${describeRows(rows)} from the backup of ${backup.manifest.takenAt}.`,
        aboutSecret,
        "Users, passwords and API tokens are as they were then. Revoke again any that were revoked since.",
        `Writes to OLTs are held. Start \`lineup serve\`, sign in as an admin, and review and release them at ${paths.restore()}.`,
      ].join("\n"),
    );
  } finally {
    await backup.close();
  }
}

async function load(options: {
  backup: Backup;
  store: StoreSettings;
  migrations: Migration[];
}): Promise<RowCounts> {
  const { url, release } = await reachStore(options.store, "command");
  try {
    if (await withConnection(url, isWorkerPresent)) {
      throw new LineupError(
        "conflict",
        "Lineup is running on this store. A restore needs an empty store that nothing is using: stop Lineup, or use a new LINEUP_DATA_DIR or database.",
      );
    }
    return await restoreBackup({ ...options, url });
  } finally {
    await release();
  }
}

/** Gives what to say of the secret after the restore. */
async function checkSecret(options: {
  backup: Backup;
  store: StoreSettings;
  newSecret: boolean;
}): Promise<string> {
  const { backup, store, newSecret } = options;
  const { credentials } = backup.manifest;
  if (credentials.length === 0) return "It holds no OLT's credentials, so any LINEUP_SECRET will do.";
  const file = store.kind === "embedded" && !store.secret ? secretFileIn(store.dataFolder) : undefined;
  const secret = file ? (await readIfPresent(file))?.trim() : store.secret;
  if (secret && credentials.some((stored) => opens(stored, secret))) {
    return file
      ? `The LINEUP_SECRET in ${file} opens the OLTs' credentials.`
      : "This LINEUP_SECRET opens the OLTs' credentials. Always start Lineup with it.";
  }
  if (newSecret)
    return "This LINEUP_SECRET does not open the OLTs' credentials. Enter them again for each OLT.";
  const found = !secret
    ? "none is set"
    : file
      ? `the one in ${file} is another`
      : "the one that is set is another";
  throw new LineupError(
    "invalid",
    `The OLTs' credentials in ${backup.file} need the LINEUP_SECRET of the Lineup that made it, and ${found}. Set LINEUP_SECRET to it; unless it was set there too, it is in the file "secret" in that Lineup's data folder. If it is lost, add --new-secret and enter each OLT's credentials again.`,
  );
}

function opens(stored: string, secret: string): boolean {
  try {
    decryptSecret(stored, secret);
    return true;
  } catch {
    return false;
  }
}
