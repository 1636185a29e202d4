// Every check, for `npm test`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";
import { LARGE_NURSERY } from "./run-tool.js";

const TESTS = ["test:unit", "test:e2e"];
const STATIC_CHECKS = ["typecheck", "lint:code", "lint:format"];

const env = { ...process.env, NODE_OPTIONS: `${LARGE_NURSERY} ${process.env.NODE_OPTIONS ?? ""}` };

/** Gives the script that failed, if one did. */
async function runInTurn(scripts, { priority } = {}) {
  for (const script of scripts) {
    const child = spawn(process.execPath, [process.env.npm_execpath, "run", script], {
      stdio: "inherit",
      env,
    });
    if (priority) setPriority(child.pid, priority);
    const [status] = await once(child, "exit");
    if (status !== 0) return script;
  }
  return undefined;
}

// The tests often wait for a socket or a timer. At low priority, the static checks fill those gaps.
const outcomes = await Promise.all([
  runInTurn(TESTS),
  runInTurn(STATIC_CHECKS, { priority: constants.priority.PRIORITY_LOW }),
]);
const failed = outcomes.filter(Boolean);
if (failed.length > 0) {
  console.error(`Failed: ${failed.join(" and ")}`);
  process.exit(1);
}
