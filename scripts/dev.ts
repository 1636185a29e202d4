import { watch } from "node:fs";
import { startDemo } from "@/lib/runtime/commands/demo";
import { packagePath } from "@/lib/runtime/package-root";
import { reportFailure } from "@/lib/runtime/report-failure";
import { supervise, type Supervisor } from "@/lib/runtime/supervisor/supervise";

/** Editors and formatters write in bursts. */
const SETTLE_MS = 500;

try {
  await supervise(async (supervisor) => {
    const greeting = await startDemo(supervisor, {
      web: {
        name: "web",
        script: packagePath("scripts", "dev-web-role.ts"),
        env: { NODE_ENV: "development", NEXT_TELEMETRY_DISABLED: "1" },
      },
      worker: { name: "worker", script: packagePath("lib", "runtime", "roles", "worker-role.ts") },
      traps: { name: "traps", script: packagePath("lib", "runtime", "roles", "traps-role.ts") },
    });
    restartWorkerOnChange(supervisor);
    return greeting;
  });
} catch (error) {
  reportFailure(error);
}
process.exit();

function restartWorkerOnChange(supervisor: Supervisor): void {
  let timer: NodeJS.Timeout | undefined;
  watch(packagePath("lib"), { recursive: true, signal: supervisor.signal }, (_, file) => {
    if (!file?.endsWith(".ts") || file.endsWith(".test.ts")) return;
    clearTimeout(timer);
    timer = setTimeout(() => void supervisor.restartRole("worker"), SETTLE_MS);
  }).on("error", (error) => console.error(`Watching lib/ failed: ${error.message}`));
}
