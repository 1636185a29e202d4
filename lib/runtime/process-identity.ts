import { existsSync, readFileSync } from "node:fs";
import { errorCode } from "./error-code";

const BOOT_ID = "/proc/sys/kernel/random/boot_id";

/**
 * Something that tells a running process from a later one with its id, or undefined if none runs.
 * Ids do come round again: in a container Lineup gets the same one at every start.
 */
export function processIdentity(pid: number): string | undefined {
  if (!Number.isInteger(pid) || pid <= 0) return undefined;
  if (process.platform !== "linux") return answersSignals(pid) ? String(pid) : undefined;
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
    const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    const [state, startedAt] = [fields[0], fields[19] ?? ""];
    const boot = existsSync(BOOT_ID) ? readFileSync(BOOT_ID, "utf8").trim() : "";
    return state === "Z" ? undefined : `${boot}/${pid}@${startedAt}`;
  } catch {
    return undefined;
  }
}

function answersSignals(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
