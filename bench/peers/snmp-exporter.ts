import { writeFile } from "node:fs/promises";
import path from "node:path";
import type { Cleanup } from "@/bench/harness/cleanup";
import { check } from "@/bench/harness/measure";
import { startServer, until } from "@/bench/harness/processes";
import { CUSTOMERS } from "@/bench/harness/standard-olt";
import { CUSTOMER_COLUMNS, oidOf } from "@/lib/mib/channel-change";
import { freePort } from "@/lib/runtime/ports";
import { WALKED_OIDS } from "./walked-oids";

/** It walks what the others walk, but makes metrics of one column only, which favours it. */
const MODULE = {
  version: 2,
  auth: { community: "public" },
  max_repetitions: 50,
  walk: WALKED_OIDS,
  metrics: [
    {
      name: "streams",
      oid: oidOf("published", CUSTOMER_COLUMNS.maxMulticastStreams),
      type: "gauge",
      indexes: ["onu", "port"].map((labelname) => ({ labelname, type: "gauge" })),
    },
  ],
};

/** Gives a function that scrapes the OLT once. */
export async function startExporter(cleanup: Cleanup, port: number): Promise<() => Promise<void>> {
  const config = path.join(await cleanup.scratchFolder(), "snmp.yml");
  await writeFile(config, JSON.stringify({ olt: MODULE }));
  const address = `127.0.0.1:${await freePort()}`;
  startServer(cleanup, [
    "prometheus-snmp-exporter",
    `--config.file=${config}`,
    `--web.listen-address=${address}`,
  ]);
  await until("the exporter", async () => (await fetch(`http://${address}/metrics`)).ok);
  return async () => {
    const metrics = await (await fetch(`http://${address}/snmp?module=olt&target=127.0.0.1:${port}`)).text();
    check("customers in the scrape", metrics.match(/^streams\{/gm)?.length ?? 0, CUSTOMERS);
  };
}
