// Every check, for `npm test`. The static ones use one core each, so they run beside the unit tests.
import { spawn } from "node:child_process";
import { once } from "node:events";

// The linter, the compiler and the test runners make garbage far faster than V8's default nursery suits.
const env = { ...process.env, NODE_OPTIONS: `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ""}` };

async function runInTurn(...scripts) {
  for (const script of scripts) {
    const child = spawn(process.execPath, [process.env.npm_execpath, "run", script], {
      stdio: "inherit",
      env,
    });
    const [status] = await once(child, "exit");
    if (status !== 0) return script;
  }
  return undefined;
}

const failures = await Promise.all([runInTurn("lint", "typecheck"), runInTurn("test:unit")]);
const failed = failures.filter(Boolean).join(" and ") || (await runInTurn("test:e2e"));
if (failed) {
  console.error(`Failed: ${failed}`);
  process.exit(1);
}
