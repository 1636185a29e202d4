import { Command, InvalidArgumentError, Option } from "commander";
import { createSetupLink } from "@/lib/auth/setup-link";
import { formatAddress } from "@/lib/inventory/olt-address";
import { checkTrapAddress, checkWebAddress, webUrl } from "@/lib/runtime/ports";
import { builtRoles } from "@/lib/runtime/roles/launches";
import { readSettings, type StoreSettings } from "@/lib/runtime/settings";
import { openStore } from "@/lib/runtime/store/open-store";
import { supervise } from "@/lib/runtime/supervisor/supervise";

const ROLES = ["web", "worker", "traps"] as const;
type RoleName = (typeof ROLES)[number];

export function serveCommand(): Command {
  return new Command("serve")
    .summary("run the console for real OLTs")
    .description(
      "Run the console for real OLTs. It is empty at first, and prints a link that creates the first admin.",
    )
    .addOption(
      new Option("--only <roles>", `run only these of ${ROLES.join(",")}`)
        .argParser(parseRoles)
        .default(ROLES, ROLES.join()),
    )
    .action(serve);
}

async function serve({ only: roles }: { only: readonly RoleName[] }): Promise<void> {
  const { web, traps, store } = readSettings();
  await supervise(async (supervisor) => {
    if (roles.includes("web")) await checkWebAddress(web);
    supervisor.onStop((await openStore(store, "server")).close);
    // After the store, so that a second start on one data folder is told that, and not about a port.
    if (roles.includes("traps")) await checkTrapAddress(traps);
    await supervisor.startRoles(roles.map((role) => builtRoles()[role]));

    const listening = roles.includes("traps") ? `It receives traps on ${formatAddress(traps)} (UDP).\n` : "";
    const details = `${listening}${whereDataIs(store)}`;
    if (!roles.includes("web"))
      return `Lineup's ${roles.includes("worker") ? "worker" : "trap receiver"} is running. ${details}`;
    const running = `Lineup is running at ${webUrl(web)}\n${details}`;
    const link = await createSetupLink({ baseUrl: webUrl(web) });
    return link
      ? `${running}\n\nCreate the first admin with this link. It works once, for a day.\n  ${link}`
      : running;
  });
}

function whereDataIs(store: StoreSettings): string {
  return `Its data is in ${store.kind === "embedded" ? store.dataFolder : "the database at DATABASE_URL"}. Ctrl-C stops it.`;
}

function parseRoles(text: string): RoleName[] {
  const names = text.split(",").map((name) => name.trim());
  const unknown = names.find((name) => !ROLES.some((role) => role === name));
  if (unknown !== undefined) throw new InvalidArgumentError(`The roles are ${ROLES.join(", ")}.`);
  return ROLES.filter((role) => names.includes(role));
}
