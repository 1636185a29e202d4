import { fork } from "node:child_process";
import { LineupError } from "@/lib/errors";
import type { Running } from "./keep-running";
import type { RoleOrder, RoleReport } from "./messages";

/** Leaves Postgres its time too, within the ten seconds that a stop may take. */
const STOP_PATIENCE_MS = 5000;

/** On a large machine V8 lets a heap grow to four times what is in use before it collects. This sets no ceiling. */
const LEAN_HEAP = "--heap-growing-percent=30";
/** glibc would keep an arena of freed buffers for each of Node's threads. */
const LEAN_MALLOC = { MALLOC_ARENA_MAX: "2" };

export type RoleLaunch = {
  name: string;
  /** A script that calls `runAsRole`. */
  script: string;
  env?: Record<string, string>;
  nodeFlags?: string[];
  /** Drops what the role prints on standard output. Its log is on standard error. */
  quiet?: boolean;
};

export type RoleProcess = Running & { send: (order: RoleOrder) => void };

/** Resolves once the role says that it is ready. If it does not get there, no process is left. */
export async function startRoleProcess(launch: RoleLaunch, signal: AbortSignal): Promise<RoleProcess> {
  signal.throwIfAborted();
  const child = fork(launch.script, {
    env: { ...LEAN_MALLOC, ...process.env, ...launch.env },
    execArgv: [LEAN_HEAP, ...(launch.nodeFlags ?? []), ...process.execArgv],
    stdio: ["ignore", launch.quiet ? "ignore" : "inherit", "inherit", "ipc"],
    // Out of reach of Ctrl-C, so that the supervisor decides the order of stopping.
    detached: process.platform !== "win32",
  });
  const exited = new Promise<void>((resolve) => {
    child.on("error", () => resolve()).once("exit", () => resolve());
  });

  function send(order: RoleOrder): void {
    // A role that has just died cannot be told, and `exited` reports that.
    child.send(order, () => undefined);
  }

  async function stop(): Promise<void> {
    send({ kind: "stop" });
    const timer = setTimeout(() => child.kill("SIGKILL"), STOP_PATIENCE_MS);
    await exited;
    clearTimeout(timer);
  }

  const giveUp = (): boolean => child.kill("SIGKILL");
  signal.addEventListener("abort", giveUp);
  const report = await new Promise<RoleReport>((resolve) => {
    child.once("message", (message) => resolve(message as RoleReport));
    child.once("error", (error) => resolve({ kind: "failed", reason: error.message }));
    child.once("disconnect", () => resolve({ kind: "failed", reason: "its process ended." }));
  });
  signal.removeEventListener("abort", giveUp);

  if (report.kind === "ready") return { exited, stop, send };
  await stop();
  throw new LineupError("unavailable", `The ${launch.name} role did not start: ${report.reason}`);
}
