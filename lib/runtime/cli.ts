import { Command } from "commander";
import manifest from "@/package.json";
import { agentCommand } from "./commands/agent";
import { backupCommand } from "./commands/backup";
import { demoCommand } from "./commands/demo";
import { restoreCommand } from "./commands/restore";
import { serveCommand } from "./commands/serve";
import { tokenCommand } from "./commands/token";
import { userCommand } from "./commands/user";
import { reportFailure } from "./report-failure";

const SETTINGS_HELP = `
Settings, from the environment:
  LINEUP_DATA_DIR   where data is kept (default: your data folder, or /var/lib/lineup for root)
  DATABASE_URL      a Postgres of your own (default: an embedded one in the data folder)
  LINEUP_SECRET     encrypts the OLTs' credentials; required with DATABASE_URL
  LINEUP_HOST       the address of the console (default: 127.0.0.1)
  PORT              its port (default: 3000)
  LINEUP_TRUSTED_PROXIES
                    addresses or networks whose X-Forwarded-For is believed (default: none)
  LINEUP_TRAP_HOST  the address at which traps are received (default: 127.0.0.1)
  LINEUP_TRAP_PORT  the UDP port for traps (default: 1162)
  LINEUP_SYNCS      how many OLTs a worker syncs at once (default: 4)
  LINEUP_LOG_LEVEL  debug, info, warn, error or silent (default: warn)`;

const program = new Command("lineup")
  .description(
    "Decide who may watch what on OLTs that implement CHANNEL-CHANGE-MIB.\nStart with `lineup demo`.",
  )
  .version(manifest.version)
  .addCommand(demoCommand())
  .addCommand(serveCommand().addHelpText("after", SETTINGS_HELP))
  .addCommand(agentCommand())
  .addCommand(userCommand())
  .addCommand(tokenCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addHelpText("after", SETTINGS_HELP);

// A reader that has gone, as in `lineup demo | head`, is no reason to crash.
process.stdout.on("error", () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  reportFailure(error);
}
// Work dropped by Ctrl-C may still hold timers. The empty write waits for what was printed to leave.
process.stdout.write("", () => process.exit());
