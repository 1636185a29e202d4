import { readFileSync, rmSync } from "node:fs";
import { access, constants, mkdir } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { LineupError } from "@/lib/errors";
import { errorCode } from "@/lib/runtime/error-code";
import { createPrivateFile } from "@/lib/runtime/private-file";
import { processIdentity } from "@/lib/runtime/process-identity";

const lockHolder = z.object({
  pid: z.number(),
  identity: z.string(),
  purpose: z.enum(["server", "command"]),
});

/** A server keeps the folder until it is stopped. A command gives it back in a moment. */
export type LockHolder = z.infer<typeof lockHolder>;

const REASONS: Record<string, string> = {
  EACCES: "this user may not write there",
  EPERM: "this user may not write there",
  EROFS: "the file system is read-only",
  EEXIST: "it is a file",
  ENOTDIR: "part of that path is a file",
  ENOSPC: "the disk is full",
};

export async function prepareDataFolder(dataFolder: string): Promise<void> {
  try {
    await mkdir(dataFolder, { recursive: true, mode: 0o700 });
    await access(dataFolder, constants.R_OK | constants.W_OK | constants.X_OK);
  } catch (error) {
    const code = errorCode(error) ?? String(error);
    throw new LineupError(
      "unavailable",
      `Cannot keep data in ${dataFolder}: ${REASONS[code] ?? code}. Set LINEUP_DATA_DIR to another folder.`,
    );
  }
}

/** Takes the folder, also from a process that died holding it. If a live one holds it, returns that one. */
export async function lockDataFolder(
  dataFolder: string,
  purpose: LockHolder["purpose"],
): Promise<LockHolder | undefined> {
  const mine = JSON.stringify({ pid: process.pid, identity: processIdentity(process.pid), purpose });
  while (!(await createPrivateFile(lockFile(dataFolder), mine))) {
    const holder = readLock(dataFolder);
    if (holder === "absent") continue;
    if (holder !== "stale") return holder;
    // Read again and removed with no pause between, lest a rival's fresh lock go instead.
    if (readLock(dataFolder) === "stale") unlockDataFolder(dataFolder);
  }
  return undefined;
}

export function unlockDataFolder(dataFolder: string): void {
  rmSync(lockFile(dataFolder), { force: true });
}

function readLock(dataFolder: string): LockHolder | "absent" | "stale" {
  try {
    const holder = lockHolder.parse(JSON.parse(readFileSync(lockFile(dataFolder), "utf8")));
    return processIdentity(holder.pid) === holder.identity ? holder : "stale";
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) return "stale";
    if (code === "ENOENT") return "absent";
    throw error;
  }
}

function lockFile(dataFolder: string): string {
  return path.join(dataFolder, "lineup.lock");
}
