import { Command } from "commander";
import { ensureDemoAccount } from "@/lib/auth/demo-account";
import { fillDemo } from "@/lib/runtime/demo/fill-demo";
import { startDemoFleet } from "@/lib/runtime/demo/fleet";
import { checkTrapAddress, checkWebAddress, webUrl } from "@/lib/runtime/ports";
import { builtRoles, type RoleLaunches } from "@/lib/runtime/roles/launches";
import { readDemoSettings, type Address } from "@/lib/runtime/settings";
import { openStore } from "@/lib/runtime/store/open-store";
import type { RoleLaunch } from "@/lib/runtime/supervisor/role-process";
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
export async function startDemo(
  supervisor: Supervisor,
  { web, worker, traps }: RoleLaunches,
): Promise<string> {
  const settings = readDemoSettings();
  const { dataFolder } = settings;
  await checkWebAddress(settings.web);
  if (process.env.DATABASE_URL) console.log("DATABASE_URL is set, but the demo leaves that database alone.");

  supervisor.onStop((await openStore(settings.store, "server")).close);
  console.log("Starting the demo…");
  const trapAddress = await startTraps(supervisor, traps, settings.traps);
  const isWildcard = trapAddress.host === "0.0.0.0" || trapAddress.host === "::";
  const trapTo = isWildcard ? { ...trapAddress, host: "127.0.0.1" } : trapAddress;
  const fleet = await startDemoFleet({ dataDir: dataFolder, trapTo });
  supervisor.onStop(() => fleet.close());

  await supervisor.startRoles([worker, { ...web, env: { ...web.env, LINEUP_LAB_URL: fleet.labUrl } }]);
  await supervisor.unlessStopped(fillDemo(fleet.olts));
  return demoGreeting({
    url: webUrl(settings.web),
    account: await ensureDemoAccount(),
    olts: fleet.olts,
    trapAddress,
    dataFolder,
  });
}

/** Unless a port was asked for, any free one will do: also when another demo takes the usual one just then. */
async function startTraps(supervisor: Supervisor, launch: RoleLaunch, wanted: Address): Promise<Address> {
  const orFree = !process.env.LINEUP_TRAP_PORT;
  const address = await checkTrapAddress(wanted, { orFree });
  try {
    await supervisor.startRoles([{ ...launch, env: { LINEUP_TRAP_PORT: String(address.port) } }]);
    return address;
  } catch (error) {
    if (!orFree || address.port !== wanted.port) throw error;
    return startTraps(supervisor, launch, { ...wanted, port: 0 });
  }
}
