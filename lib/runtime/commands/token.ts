import { Command } from "commander";
import { COMMAND_LINE } from "@/lib/auth/actor";
import { newToken } from "@/lib/auth/inputs";
import { createToken } from "@/lib/auth/tokens";
import { withDatabase } from "@/lib/runtime/with-database";
import { demoOption, parseOptions, roleOption } from "./access-options";

export function tokenCommand(): Command {
  const create = new Command("create")
    .description(
      "Create an API token and print it, whether or not Lineup is running. It cannot be shown again.",
    )
    .requiredOption("--name <name>", "what uses the token; the audit log shows this name")
    .addOption(roleOption())
    .option("--expires-at <time>", "when it stops working, in RFC 3339 (default: never)")
    .addOption(demoOption())
    .action(run);
  return new Command("token").description("manage API tokens").addCommand(create);
}

async function run({ demo, ...options }: { demo?: boolean }): Promise<void> {
  const input = parseOptions(newToken, options);
  const { token } = await withDatabase(() => createToken({ actor: COMMAND_LINE, ...input }), { demo });
  console.log(token);
}
