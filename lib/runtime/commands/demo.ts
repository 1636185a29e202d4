import { Command } from "commander";
import { ensureDemoAccount } from "@/lib/auth/demo-account";
import { fillDemo } from "@/lib/runtime/demo/fill-demo";
import { startDemoFleet } from "@/lib/runtime/demo/fleet";
import { checkWebAddress, webUrl } from "@/lib/runtime/ports";
import { builtRoles, type RoleLaunches } from "@/lib/runtime/roles/launches";
import { readDemoSettings } from "@/lib/runtime/settings";
import { openStore } from "@/lib/runtime/store/open-store";
import { supervise, type Supervisor } from "@/lib/runtime/supervisor/supervise";
import { demoGreeting } from "./demo-greeting";

export function demoCommand(): Command {
  return new Command("demo")
    .summary("run the console with a fleet of reference OLTs")
    .description(
      "Run the console with a fleet of reference OLTs and invented customers. " +
        "Its data is in demo/ under the data folder, and it never uses DATABASE_URL.",
    )
    .action(() => supervise((supervisor) => startDemo(supervisor, builtRoles())));
}

/** Returns the greeting. */
export async function startDemo(supervisor: Supervisor, { web, worker }: RoleLaunches): Promise<string> {
  const settings = readDemoSettings();
  const { dataFolder } = settings;
  await checkWebAddress(settings.web);
  if (process.env.DATABASE_URL) console.log("DATABASE_URL is set, but the demo leaves that database alone.");

  supervisor.onStop((await openStore(settings.store, "server")).close);
  console.log("Starting the demo…");
  const fleet = await startDemoFleet({ dataDir: dataFolder });
  supervisor.onStop(() => fleet.close());

  await supervisor.startRoles([worker, { ...web, env: { ...web.env, LINEUP_LAB_URL: fleet.labUrl } }]);
  await supervisor.unlessStopped(fillDemo(fleet.olts));
  return demoGreeting({
    url: webUrl(settings.web),
    account: await ensureDemoAccount(),
    olts: fleet.olts,
    dataFolder,
  });
}
