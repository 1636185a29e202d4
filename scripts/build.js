import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { BUILD_STAMP, sourceFingerprint } from "./fingerprint.js";
import { ROOT, runNode, runTool } from "./run-tool.js";

const LEFT_OUT = [
  // Next traces these in for its image optimiser. They are unused, and native to one platform.
  /[\\/]node_modules[\\/](sharp|@img)$/,
  /[\\/]\.env[^\\/]*$/,
  // The lists of what was traced, which only the build reads.
  /\.nft\.json$/,
];

/** Bundled CommonJS packages expect these names, which a module lacks. */
const COMMONJS_NAMES = `import { createRequire as lineupCreateRequire } from "node:module";
const require = lineupCreateRequire(import.meta.url), __filename = import.meta.filename, __dirname = import.meta.dirname;`;

process.chdir(ROOT);
console.error("Building Lineup…");
const fingerprint = sourceFingerprint();

runNode(["scripts/generate.js"]);
runTool("next", ["build"], { NODE_ENV: "production" });
// After Next, which writes the types of the routes.
console.error("Checking types…");
runNode(["scripts/typecheck.js"]);

rmSync("dist", { recursive: true, force: true });
copyWeb();
await bundleCommand();
writeFileSync(BUILD_STAMP, fingerprint);

function copyWeb() {
  // Links are followed because `npm pack` drops them.
  const filter = (file) => !LEFT_OUT.some((pattern) => pattern.test(file));
  const options = { recursive: true, dereference: true, filter };
  cpSync(".next/standalone", "dist/web", options);
  cpSync(".next/static", "dist/web/.next/static", options);
  if (existsSync("public")) cpSync("public", "dist/web/public", options);
}

async function bundleCommand() {
  await build({
    entryPoints: [
      "lib/runtime/cli.ts",
      "lib/runtime/roles/web-role.ts",
      "lib/runtime/roles/worker-role.ts",
      "lib/runtime/roles/traps-role.ts",
    ],
    entryNames: "[name]",
    outdir: "dist",
    bundle: true,
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20.19",
    banner: { js: COMMONJS_NAMES },
    alias: { "server-only": path.join(ROOT, "node_modules/server-only/empty.js") },
    // Never loaded: pg's native driver, and the compiler with which graphile-worker reads config files.
    external: ["pg-native", "typescript"],
    logLevel: "warning",
  });
}
