// Runs before anything is installed, so it imports nothing from node_modules.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { LARGE_NURSERY, ROOT, runNode } from "./run-tool.js";

/** Whether node_modules holds every package that the lock file requires, at its version. */
export function isInstalled() {
  const { packages } = readJson("package-lock.json");
  return Object.entries(packages).every(([folder, { version, optional, devOptional, peer }]) => {
    if (folder === "" || optional || devOptional || peer) return true;
    return readJson(folder, "package.json")?.version === version;
  });
}

export function install() {
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Run this through npm, for example with `npm start`.");
  console.error("Installing Lineup's packages…");
  // No package needs its install script, and Prisma's would download an engine from outside npm.
  const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--loglevel=error"];
  // The npm that started this passes its own settings down, such as --global.
  runNode([LARGE_NURSERY, npm, "ci", ...flags, "--global=false", "--dry-run=false", `--prefix=${ROOT}`]);
}

function readJson(...parts) {
  const file = path.join(ROOT, ...parts);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}
