// Every check, for `npm test`. The static ones use one core each, so they run beside other work.
import { spawn } from "node:child_process";
import { once } from "node:events";

/** A stage's lanes run side by side, and a lane's scripts in turn. `prepare` builds if that is needed. */
const STAGES = [[["prepare"], ["lint:format"]], [["lint:code", "typecheck"], ["test:unit"]], [["test:e2e"]]];

// The linter, the compiler and the test runners make garbage far faster than V8's default nursery suits.
const env = { ...process.env, NODE_OPTIONS: `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ""}` };

async function runInTurn(scripts) {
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

for (const lanes of STAGES) {
  const failed = (await Promise.all(lanes.map(runInTurn))).filter(Boolean);
  if (failed.length > 0) {
    console.error(`Failed: ${failed.join(" and ")}`);
    process.exit(1);
  }
}
