// Takes a clone in any state to installed and built, doing only what is missing.
import { existsSync } from "node:fs";
import path from "node:path";
import { isBuildCurrent } from "./fingerprint.js";
import { install, isInstalled } from "./install.js";
import { ROOT, runNode } from "./run-tool.js";

// `prepare` must build for `npm pack` and for a git URL, but npm also runs it after `npm ci`.
const afterCi = process.env.npm_command === "ci";
const generateOnly = afterCi || process.argv.includes("--no-build");

if (!isInstalled()) {
  if (afterCi) process.exit(0);
  install();
}

if (!generateOnly && !isBuildCurrent()) runNode(["scripts/build.js"]);
else if (generateOnly || !existsSync(path.join(ROOT, "lib/db/generated"))) runNode(["scripts/generate.js"]);
