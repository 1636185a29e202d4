import { fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import type { Cleanup } from "./cleanup";
import type { OltCommands } from "./olt-process";

/** Calls into the process that holds the reference OLTs, one call at a time. */
export type Olts = <Name extends keyof OltCommands>(
  name: Name,
  ...args: Parameters<OltCommands[Name]>
) => Promise<Awaited<ReturnType<OltCommands[Name]>>>;

export function startOlts(cleanup: Cleanup): Olts {
  const child = fork(path.join(import.meta.dirname, "olt-process.ts"), {
    execArgv: [...process.execArgv, "--max-old-space-size=4096"],
  });
  cleanup.defer(() => child.kill());
  const ended = new AbortController();
  child.once("exit", () => ended.abort());
  return async (name, ...args) => {
    child.send([name, args]);
    const [{ result }] = (await once(child, "message", ended)) as [{ result: never }];
    return result;
  };
}
