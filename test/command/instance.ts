import { execFileSync } from "node:child_process";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { freePort, freeUdpPort } from "@/lib/runtime/ports";
import { processIdentity } from "@/lib/runtime/process-identity";
import { isBuildCurrent } from "@/scripts/fingerprint.js";
import { scratchFolder } from "@/test/scratch-folder";
import { RUNNING, spawnLineup, type Launch } from "./lineup";

if (!isBuildCurrent())
  throw new Error("These tests run the build, which is out of date. Run `npm run build`.");

export async function freshSettings() {
  return {
    LINEUP_DATA_DIR: path.join(await scratchFolder(), "data"),
    PORT: await freePort(),
    LINEUP_TRAP_PORT: await freeUdpPort(),
  };
}

/** Starts a server and waits for its greeting. The test's end stops it. */
export async function startLineup(args: string[], launch: Launch) {
  const lineup = spawnLineup(args, launch);
  onTestFinished(async () => void (await lineup.stop()));
  await lineup.printed(RUNNING);
  const url = `http://127.0.0.1:${launch.env?.PORT}`;
  return {
    ...lineup,
    url,
    health: () =>
      fetch(`${url}/api/health`).then(
        ({ status }) => status,
        () => "no answer",
      ),
    api: (token: string, route: string, body?: object, headers: Record<string, string> = {}) =>
      fetch(`${url}/api/v1${route}`, {
        method: body ? "POST" : "GET",
        headers: { authorization: `Bearer ${token.trim()}`, "content-type": "application/json", ...headers },
        body: JSON.stringify(body),
      }),
  };
}
export type Lineup = Awaited<ReturnType<typeof startLineup>>;

export const TOKEN_CREATE = ["token", "create", "--name", "billing", "--role", "admin"];

export type Process = { pid: number; command: string; identity?: string };

/** Every process beneath this one. */
export function descendantsOf(ancestor: number): Process[] {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,args="], { encoding: "utf8" });
  const all = [...table.matchAll(/^ *(\d+) +(\d+) +(.*)$/gm)].map(([, pid, parent, command = ""]) => ({
    pid: Number(pid),
    parent: Number(parent),
    command,
  }));
  const beneath = (pid: number): Process[] =>
    all
      .filter(({ parent }) => parent === pid)
      .flatMap((child) => [{ ...child, identity: processIdentity(child.pid) }, ...beneath(child.pid)]);
  return beneath(ancestor);
}

export const PARTS = {
  web: /^(lineup web|next-server)/,
  worker: /^lineup worker/,
  traps: /^lineup traps/,
  postgres: /bin\/postgres -D/,
  watcher: /lineup-postgres-watch/,
};

export function pidOf(processes: Process[], part: keyof typeof PARTS) {
  const found = processes.filter(({ command }) => PARTS[part].test(command));
  expect(found, part).not.toEqual([]);
  return found[0]?.pid ?? Number.NaN;
}

export function stillRunning(processes: Process[]) {
  return processes.filter(({ pid, identity }) => identity && processIdentity(pid) === identity);
}
