import { Command } from "commander";
import { startAgent, type Agent, type AgentOptions } from "@/lib/agent/start-agent";
import { LineupError } from "@/lib/errors";
import { formatAddress } from "@/lib/inventory/olt-address";
import { ROOTS } from "@/lib/mib/channel-change";
import { errorCode } from "@/lib/runtime/error-code";
import { agentFlags, toAgentOptions, type AgentFlags } from "./agent-flags";
import { switchFlags, switchesFrom } from "./agent-switch-flags";

const EXAMPLES = `
Examples:
  lineup agent --port 1161 --customers 500 --channels 120
  lineup agent --port 1161 --root draft --bit-order lsb --no-second-bitmap --loss-percent 10
  lineup agent --port 1161 --isam --start-up-seconds 30
  snmpbulkwalk -v2c -c public 127.0.0.1:1161 ${ROOTS.published}`;

export function agentCommand(): Command {
  const command = new Command("agent")
    .summary("run one reference OLT")
    .description("Run one reference OLT: an SNMP agent with CHANNEL-CHANGE-MIB, kept in memory.")
    .addHelpText("after", EXAMPLES);
  for (const option of [...agentFlags(), ...switchFlags()]) command.addOption(option);

  return command.action(async (flags: AgentFlags) => {
    const options = {
      ...(await toAgentOptions(flags)),
      switches: switchesFrom(command.opts()),
      requestLogLimit: 0,
    };
    const agent = await listen(options);
    const stopped = stopSignal();
    console.log(describe(agent));
    await stopped;
    await agent.close();
  });
}

async function listen(options: AgentOptions): Promise<Agent> {
  const { host = "", port = 0 } = options;
  try {
    return await startAgent(options);
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined) throw error;
    const reasons: Partial<Record<string, string>> = {
      EADDRINUSE: `UDP port ${port} on ${host} is already in use. Stop what uses it, or give another --port.`,
      EACCES: `This user may not listen on UDP port ${port}. Give a --port of 1024 or above.`,
    };
    throw new LineupError(
      "unavailable",
      reasons[code] ?? `Cannot listen on ${host} (${code}). Give an address of this machine as --host.`,
    );
  }
}

function describe({ host, port, switches, customers, channels }: Agent): string {
  const address = formatAddress({ host, port });
  const tables = `${customers.all().length} customers and ${channels.all().length} channels`;
  const holds = switches.mib
    ? `${tables} under the ${switches.root} root, ${ROOTS[switches.root]}`
    : "no CHANNEL-CHANGE-MIB";
  return `Reference OLT listening on ${address} (UDP), with ${holds}${switches.isam ? ", playing an ISAM" : ""}. Ctrl-C stops it.`;
}

function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}
