import { formatAddress } from "@/lib/inventory/olt-address";
import { CUSTOMER_COLUMNS, oidOf } from "@/lib/mib/channel-change";
import { customerInstance } from "@/lib/mib/row-index";
import type { DemoOlt } from "@/lib/runtime/demo/fleet";
import { SITES } from "@/lib/runtime/demo/sites";

export function demoGreeting(options: {
  url: string;
  account: { email: string; password: string };
  olts: DemoOlt[];
  trapAddress: { host: string; port: number };
  dataFolder: string;
}): string {
  const { url, account, olts, trapAddress, dataFolder } = options;
  const width = Math.max(...olts.map(({ name }) => name.length));
  return `
Lineup's demo is running at ${url}

  E-mail    ${account.email}
  Password  ${account.password}

Its OLTs answer SNMP v2c (communities: public to read, private to write). Each line reads one
customer's first bitmap; the last two numbers are that customer's ONU and port.

${olts.map((olt) => `  ${olt.name.padEnd(width)}  ${snmpgetFor(olt)}`).join("\n")}

It receives traps on ${formatAddress(trapAddress)} (UDP).
For an API token:  ${invocation()} token create --demo --name script --role admin
Its data is in ${dataFolder}. Ctrl-C stops it.`;
}

function snmpgetFor({ name, host, port, ports: [customer] }: DemoOlt): string {
  const root = SITES.find((site) => site.name === name)?.root ?? "published";
  const oid = oidOf(root, CUSTOMER_COLUMNS.untimedEntitlements1, customer && customerInstance(customer));
  return `snmpget -v2c -c public -Ox ${host}:${port} ${oid}`;
}

/** Somebody who typed `npm start` in a clone has no `lineup` on their PATH. */
function invocation(): string {
  return process.env.npm_package_name === "lineup-nms" ? "node bin/lineup.js" : "lineup";
}
