import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { PORTS } from "@/bench/harness/standard-olt";
import { CUSTOMER_COLUMNS, oidOf } from "@/lib/mib/channel-change";
import { customerInstance } from "@/lib/mib/row-index";
import { WALKED_OIDS } from "./walked-oids";

const CUSTOMERS_PER_CALL = 24;

/** Each gives a function that runs the peer's shell script once. What the tools print is thrown away. */
type Script = Promise<() => Promise<void>>;

export function bulkWalk(folder: string, port: number): Script {
  return shellScript(
    path.join(folder, "walk.sh"),
    WALKED_OIDS.map((oid) => `snmpbulkwalk -v2c -c public -Cr50 -On 127.0.0.1:${port} ${oid}`),
  );
}

export function setLoop(folder: string, port: number, address: string): Script {
  const varbinds = PORTS.map(
    (customer) =>
      `${oidOf("published", CUSTOMER_COLUMNS.grantEntitlement, customerInstance(customer))} a ${address}`,
  );
  const calls = [];
  while (varbinds.length > 0)
    calls.push(
      `snmpset -v2c -c private -On 127.0.0.1:${port} ${varbinds.splice(0, CUSTOMERS_PER_CALL).join(" ")}`,
    );
  return shellScript(path.join(folder, "set.sh"), calls);
}

async function shellScript(file: string, lines: string[]): Script {
  await writeFile(file, ["set -e", ...lines].join("\n"));
  return async () => {
    const shell = spawn("sh", [file], { stdio: ["ignore", "ignore", "inherit"] });
    const [status] = (await once(shell, "exit")) as [number | null];
    if (status !== 0) throw new Error(`${path.basename(file)} failed.`);
  };
}
