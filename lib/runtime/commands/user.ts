import { text } from "node:stream/consumers";
import { Command } from "commander";
import { COMMAND_LINE } from "@/lib/auth/actor";
import { newUser } from "@/lib/auth/inputs";
import { createUser } from "@/lib/auth/users";
import { LineupError } from "@/lib/errors";
import { withDatabase } from "@/lib/runtime/with-database";
import { demoOption, parseOptions, roleOption } from "./access-options";

const EXAMPLE = "lineup user create --email ana@example.net --role admin --password-stdin < password.txt";

export function userCommand(): Command {
  const create = new Command("create")
    .description("Create a user, whether or not Lineup is running.")
    .requiredOption("--email <address>", "what the user signs in with")
    .addOption(roleOption())
    .requiredOption("--password-stdin", "read the password from standard input")
    .addOption(demoOption())
    .addHelpText("after", `\nExample:\n  ${EXAMPLE}`)
    .action(run);
  return new Command("user").description("manage who may sign in").addCommand(create);
}

async function run({ email, role, demo }: { email: string; role: string; demo?: boolean }): Promise<void> {
  const input = parseOptions(newUser, { email, role, password: await readPassword() });
  const user = await withDatabase(() => createUser({ actor: COMMAND_LINE, ...input }), { demo });
  console.log(`Created the ${user.role} ${user.email}.`);
}

async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) {
    throw new LineupError("invalid", `A terminal would show the password. Pipe it in, as in: ${EXAMPLE}`);
  }
  const password = (await text(process.stdin)).replace(/[\r\n]+$/, "");
  if (/[\r\n]/.test(password)) throw new LineupError("invalid", "The password must be on one line.");
  return password;
}
