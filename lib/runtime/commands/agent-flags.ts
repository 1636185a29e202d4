import { lookup } from "node:dns/promises";
import { InvalidArgumentError, Option } from "commander";
import {
  LAYOUTS,
  MAX_GENERATED_CHANNELS,
  MAX_GENERATED_CUSTOMERS,
  MAX_SPARE_PORTS,
  type Layout,
} from "@/lib/agent/generate";
import { DEFAULT_SPARE_PORTS } from "@/lib/agent/populate";
import type { AgentOptions } from "@/lib/agent/start-agent";
import { wholeNumber } from "@/lib/agent/switch-kinds";
import { LineupError } from "@/lib/errors";
import { AUTH_PROTOCOLS, PRIV_PROTOCOLS, snmpCredentials } from "@/lib/snmp/credentials";
import type { TrapTarget } from "@/lib/snmp/listener/notifier";
import type { UsmUser } from "@/lib/snmp/listener/usm";
import { checkedBy, toInteger } from "./agent-switch-flags";

export interface AgentFlags extends Partial<UsmUser> {
  port: number;
  host: string;
  name: string;
  customers: number;
  channels: number;
  sparePorts: number;
  layout: Layout;
  seed: number;
  readCommunity: string;
  writeCommunity: string;
  communities: boolean;
  readOnlyUser?: boolean;
  trapTo?: { host: string; port: number };
  trapVersion: TrapTarget["version"];
  trapCommunity?: string;
  inform?: boolean;
}

const MAX_PORT = 65_535;

/** Every flag but the switches. */
export function agentFlags(): Option[] {
  const count = (flags: string, help: string, max: number): Option =>
    new Option(flags, help).argParser(checkedBy(wholeNumber(0, max), toInteger));
  const group = (title: string, options: Option[]): Option[] =>
    options.map((option) => option.helpGroup(title));
  return [
    count("--port <port>", "UDP port to listen on; 0 takes a free one.", MAX_PORT).makeOptionMandatory(),
    new Option("--host <host>", "Address to listen on.").default("127.0.0.1"),
    new Option("--name <name>", "Its sysName.").default("reference-olt"),
    count("--customers <n>", "Customers to start with.", MAX_GENERATED_CUSTOMERS).default(20),
    count("--channels <n>", "Channels to start with; every fifth is free.", MAX_GENERATED_CHANNELS).default(
      10,
    ),
    count("--spare-ports <n>", "Further ports, without a customer row.", MAX_SPARE_PORTS).default(
      DEFAULT_SPARE_PORTS,
    ),
    new Option("--layout <which>", "Ports behind ONUs, on ONU 0, or with indexes past 2^31.")
      .choices(LAYOUTS)
      .default("onus"),
    count("--seed <n>", "Seeds the customers' keys, network faults and viewers.", 2 ** 31 - 1).default(1),
    ...group("Access:", [
      new Option("--read-community <text>", "May read.").default("public"),
      new Option("--write-community <text>", "May read and write.").default("private"),
      new Option("--no-communities", "Answer SNMPv3 only."),
      new Option("--user <name>", "An SNMPv3 user, who may read and write."),
      new Option("--auth-protocol <which>", "The user's authentication.").choices(AUTH_PROTOCOLS),
      new Option("--auth-password <text>", "At least 8 characters.").env("LINEUP_AGENT_AUTH_PASSWORD"),
      new Option("--priv-protocol <which>", "The user's privacy.").choices(PRIV_PROTOCOLS),
      new Option("--priv-password <text>", "At least 8 characters.").env("LINEUP_AGENT_PRIV_PASSWORD"),
      new Option("--read-only-user", "The user may only read."),
    ]),
    ...group("Notifications:", [
      new Option("--trap-to <host:port>", "Where to send denials and coldStart.").argParser(parseHostAndPort),
      new Option("--trap-version <which>", "Version 3 sends as --user.")
        .choices(["1", "2c", "3"])
        .default("2c"),
      new Option("--trap-community <text>", "The read community unless given."),
      new Option("--inform", "Send informs, and repeat them until acknowledged."),
    ]),
  ];
}

export async function toAgentOptions(flags: AgentFlags): Promise<AgentOptions> {
  const { port, name, customers, channels, sparePorts, layout, seed, communities } = flags;
  const user = userOf(flags);
  if (!communities && !user)
    throw new LineupError("invalid", "With --no-communities nobody could get in. Give a --user.");
  return {
    ...{ port, name, customers, channels, sparePorts, layout, seed },
    host: await addressOf(flags.host, "--host"),
    readCommunity: communities ? flags.readCommunity : null,
    writeCommunity: communities ? flags.writeCommunity : null,
    users: user ? [{ ...user, readOnly: flags.readOnlyUser }] : [],
    trapTo: await trapTargetOf(flags, user),
  };
}

function userOf({
  user,
  authProtocol,
  authPassword,
  privProtocol,
  privPassword,
}: AgentFlags): UsmUser | null {
  if ([user, authProtocol, authPassword, privProtocol, privPassword].every((flag) => flag === undefined))
    return null;
  const given = { user: user ?? "", authProtocol, authPassword, privProtocol, privPassword };
  const [issue] = snmpCredentials.safeParse({ version: "3", ...given }).error?.issues ?? [];
  if (!issue) return given;
  const flag = String(issue.path[0]).replace("P", "-p");
  throw new LineupError("invalid", `--${flag}: ${issue.message}`);
}

async function trapTargetOf(flags: AgentFlags, user: UsmUser | null): Promise<TrapTarget | undefined> {
  const { trapTo, trapVersion: version, trapCommunity: community = flags.readCommunity, inform } = flags;
  if (!trapTo) return undefined;
  const address = { host: await addressOf(trapTo.host, "--trap-to"), port: trapTo.port };
  if (version === "2c") return { ...address, version, community, inform };
  if (version === "1") {
    if (inform)
      throw new LineupError(
        "invalid",
        "SNMPv1 has no informs. Leave out --inform, or give --trap-version 2c.",
      );
    return { ...address, version, community };
  }
  if (!user) throw new LineupError("invalid", "--trap-version 3 needs a --user to send as.");
  return { ...address, version, user, inform };
}

function parseHostAndPort(text: string): { host: string; port: number } {
  const [, bracketed, plain, digits] = /^(?:\[(.+)\]|([^:]+)):(\d+)$/.exec(text) ?? [];
  const host = bracketed ?? plain;
  const port = Number(digits);
  if (!host || port < 1 || port > MAX_PORT)
    throw new InvalidArgumentError("Give HOST:PORT, like 127.0.0.1:1162 or [::1]:1162.");
  return { host, port };
}

/** Prefers IPv4, as Net-SNMP's tools do, so that `localhost` means the same to both. */
async function addressOf(host: string, flag: string): Promise<string> {
  const found = host === "" ? null : await lookup(host, { verbatim: false }).catch(() => null);
  if (!found)
    throw new LineupError("invalid", `${flag}: "${host}" is neither an address nor a known host name.`);
  return found.address;
}
