import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./run-tool.js";

const SOURCES = [
  ...["app", "components", "lib", "public", "prisma/schema.prisma", "proxy.ts", "scripts/build.js"],
  ...[
    "instrumentation.ts",
    "instrumentation-client.ts",
    "next.config.ts",
    "postcss.config.mjs",
    "tsconfig.json",
    "package.json",
    "package-lock.json",
  ],
];
const NOT_BUILT_FROM = /\.test\.tsx?$|^lib[\\/]db[\\/]generated[\\/]/;

export const BUILD_STAMP = path.join(ROOT, "dist", "fingerprint");

/** A hash of all that the build is made from. Contents and not times, which git does not keep. */
export function sourceFingerprint() {
  const hash = createHash("sha256");
  for (const file of SOURCES.flatMap(filesUnder).sort()) {
    if (!NOT_BUILT_FROM.test(file)) hash.update(`${file}\0`).update(readFileSync(path.join(ROOT, file)));
  }
  return hash.digest("hex");
}

export function isBuildCurrent() {
  return existsSync(BUILD_STAMP) && readFileSync(BUILD_STAMP, "utf8") === sourceFingerprint();
}

function filesUnder(entry) {
  const found = statSync(path.join(ROOT, entry), { throwIfNoEntry: false });
  if (!found?.isDirectory()) return found ? [entry] : [];
  return readdirSync(path.join(ROOT, entry)).flatMap((name) => filesUnder(path.join(entry, name)));
}
