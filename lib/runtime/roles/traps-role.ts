import { startIntake } from "@/lib/events/start-intake";
import { checkTrapAddress } from "@/lib/runtime/ports";
import { readSettings } from "@/lib/runtime/settings";
import { runAsRole } from "@/lib/runtime/supervisor/run-as-role";

await runAsRole("traps", async () => {
  const { traps } = readSettings();
  await checkTrapAddress(traps);
  return startIntake(traps);
});
