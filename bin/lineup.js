#!/usr/bin/env node
import { existsSync } from "node:fs";

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
const built = new URL("../dist/cli.js", import.meta.url);

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`error: Lineup needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exitCode = 1;
} else if (!existsSync(built)) {
  console.error("error: Lineup is not built. Run `npm run build` in its folder.");
  process.exitCode = 1;
} else {
  await import(built.href);
}
