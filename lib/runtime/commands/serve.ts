import { Command, InvalidArgumentError, Option } from "commander";
import { createSetupLink } from "@/lib/auth/setup-link";
import { checkWebAddress, webUrl } from "@/lib/runtime/ports";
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
        .default(["web", "worker"], "web,worker"),
    )
    .action(serve);
}

async function serve({ only }: { only: RoleName[] }): Promise<void> {
  const { web, store } = readSettings();
  if (only.includes("traps"))
    console.log("This release has no trap receiver, so the traps role does nothing.");
  const roles = only.filter((role) => role !== "traps");
  if (roles.length === 0) return;

  await supervise(async (supervisor) => {
    if (roles.includes("web")) await checkWebAddress(web);
    supervisor.onStop((await openStore(store, "server")).close);
    await supervisor.startRoles(roles.map((role) => builtRoles()[role]));

    if (!roles.includes("web")) return `Lineup's worker is running. ${whereDataIs(store)}`;
    const running = `Lineup is running at ${webUrl(web)}\n${whereDataIs(store)}`;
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
