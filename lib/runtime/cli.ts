import { Command } from "commander";
import { LineupError } from "@/lib/errors";
import { log } from "@/lib/log";
import manifest from "@/package.json";
import { serveCommand } from "./commands/serve";

const SETTINGS_HELP = `
Settings, from the environment:
  LINEUP_DATA_DIR   where data is kept (default: your data folder, or /var/lib/lineup for root)
  DATABASE_URL      a Postgres of your own (default: an embedded one in the data folder)
  LINEUP_SECRET     encrypts the OLTs' credentials; required with DATABASE_URL
  LINEUP_HOST       the address of the console (default: 127.0.0.1)
  PORT              its port (default: 3000)
  LINEUP_LOG_LEVEL  debug, info, warn, error or silent (default: warn)`;

const program = new Command("lineup")
  .description(
    "Decide who may watch what on OLTs that implement CHANNEL-CHANGE-MIB.\nStart with `lineup demo`.",
  )
  .version(manifest.version)
  .addCommand(serveCommand().addHelpText("after", SETTINGS_HELP))
  .addHelpText("after", SETTINGS_HELP);

// A reader that has gone, as in `lineup demo | head`, is no reason to crash.
process.stdout.on("error", () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof LineupError)) log.debug({ err: error }, "The command failed");
  const message = error instanceof Error ? error.message : String(error);
  console.error(`error: ${message.trim().replace(/\s*\n\s*/g, " ")}`);
  process.exitCode = 1;
}
// Work dropped by Ctrl-C may still hold timers. The empty write waits for what was printed to leave.
process.stdout.write("", () => process.exit());
