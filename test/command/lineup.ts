import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

const BIN = path.resolve(import.meta.dirname, "../../bin/lineup.js");

export type Launch = Pick<SpawnOptions, "uid" | "gid" | "cwd"> & {
  env?: Record<string, string | number>;
  input?: string;
  /** The `bin` of another installation. */
  bin?: string;
};

/** The built `lineup` command, in a process group of its own and with none of the caller's settings. */
export function spawnLineup(args: string[], { env = {}, input = "", bin = BIN, ...options }: Launch = {}) {
  const child = spawn(process.execPath, [bin, ...args], {
    ...options,
    env: { PATH: process.env.PATH, TMPDIR: process.env.TMPDIR, ...env } as unknown as NodeJS.ProcessEnv,
    detached: true,
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text: string) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (output.stderr += text));
  child.stdin.on("error", () => undefined).end(input);
  // The roles share its pipes, so "close" comes only when they are gone too.
  const ended = once(child, "close").then(([code]) => ({ code: code as number | null, ...output }));

  return {
    pid: child.pid ?? Number.NaN,
    output,
    ended,
    /** Resolves with the match once standard output has one, and fails if the command ends first. */
    printed(pattern: RegExp) {
      return new Promise<RegExpExecArray>((resolve, reject) => {
        const look = () => {
          const match = pattern.exec(output.stdout);
          if (match) resolve(match);
        };
        child.stdout.on("data", look);
        look();
        void ended.then(({ code }) =>
          reject(new Error(`lineup ended with ${code}:\n${output.stdout}${output.stderr}`)),
        );
      });
    },
    stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}

export function runLineup(args: string[], launch?: Launch) {
  return spawnLineup(args, launch).ended;
}

/** The last words of the greeting of `demo`, `serve` and `agent`. */
export const RUNNING = /Ctrl-C stops it/;
