import { spawn, type ChildProcess, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Cleanup } from "./cleanup";

const READY_WITHIN_MS = 120_000;

/** Starts a server, which the clean-up stops. */
export function startServer(
  cleanup: Cleanup,
  [command = "", ...args]: string[],
  options: SpawnOptions = {},
): ChildProcess {
  const child = spawn(command, args, { stdio: "ignore", ...options });
  const ended = once(child, "close");
  cleanup.defer(() => child.kill() && ended);
  return child;
}

export async function until(what: string, isReady: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + READY_WITHIN_MS;
  while (!(await isReady().catch(() => false))) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await sleep(100);
  }
}
