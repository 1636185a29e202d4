import { runAsRole } from "@/lib/runtime/supervisor/run-as-role";
import { startWorker } from "@/lib/runtime/worker/start-worker";

await runAsRole("worker", startWorker);
