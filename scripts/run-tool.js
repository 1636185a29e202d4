import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";

export const ROOT = path.resolve(import.meta.dirname, "..");

/** npm, the linter and the test runners make garbage far faster than V8's default nursery suits. */
export const LARGE_NURSERY = "--max-semi-space-size=64";

/** Runs the command of an installed package, and ends this process if it fails. Needs no shell and no PATH. */
export function runTool(packageName, args, env = {}) {
  const folder = path.join(ROOT, "node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8"));
  const script = typeof bin === "string" ? bin : Object.values(bin)[0];
  runNode([path.join(folder, script), ...args], env);
}

/** Output goes to standard error, because `npm pack` prints the name of its file on standard output. */
export function runNode(args, env = {}) {
  const { status } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    stdio: ["ignore", process.stderr, process.stderr],
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", ...env },
  });
  if (status !== 0) process.exit(status ?? 1);
}
