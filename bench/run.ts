import { spawnSync } from "node:child_process";
import { cpus, totalmem } from "node:os";
import { Argument, Command } from "commander";
import { z } from "zod";
import { bulk } from "./bulk";
import { fleet } from "./fleet";
import { Cleanup } from "./harness/cleanup";
import { TABLE_HEAD, tableRow, type Benchmark } from "./harness/findings";
import { singleGrant } from "./single-grant";
import { distantSync, sync } from "./sync";
import { traps } from "./traps";

/** Each with the programs that it is compared with. */
const BENCHMARKS = {
  sync: { run: sync, peers: ["snmpbulkwalk", "prometheus-snmp-exporter"] },
  "distant-sync": { run: distantSync, peers: ["snmpbulkwalk"] },
  bulk: { run: bulk, peers: ["snmpset"] },
  "single-grant": { run: singleGrant, peers: [] },
  traps: { run: traps, peers: ["snmptrapd"] },
  fleet: { run: fleet, peers: [] },
} satisfies Record<string, { run: Benchmark; peers: string[] }>;
type Name = keyof typeof BENCHMARKS;

const NAMES = Object.keys(BENCHMARKS) as Name[];

const flags = z.object({
  runs: z.coerce.number().int().min(1).max(99),
  olts: z.enum(["10", "100"]).transform(Number),
});

const program = new Command("npm run bench --")
  .description("Measure the built Lineup beside its peers, on loopback. Prints a Markdown table.")
  .addArgument(new Argument("[names...]", "which benchmarks to run").choices(NAMES).default(NAMES, "all"))
  .option("--runs <n>", "how many runs give each median", "5")
  .option("--olts <10|100>", "how large the fleet grows, in OLTs of 10,000 customers", "100")
  .parse();

const [names] = program.processedArgs as [Name[]];
const parsed = flags.safeParse(program.opts());
const options = parsed.success ? parsed.data : program.error(z.prettifyError(parsed.error));
const missing = [...new Set(names.flatMap((name) => BENCHMARKS[name].peers))].filter(
  (peer) => !isInstalled(peer),
);
if (missing.length > 0) {
  const packages = "On Debian they are in the packages snmp, snmptrapd and prometheus-snmp-exporter.";
  program.error(`These peers are not on the PATH: ${missing.join(", ")}. ${packages}`);
}

const cleanup = new Cleanup();
for (const signal of ["SIGINT", "SIGTERM"])
  process.once(signal, () => void cleanup.run().then(() => process.exit(1)));

const machine = `${cpus().length} × ${cpus()[0]?.model ?? "CPU"}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${machine}, Node ${process.version}; medians of ${options.runs}\n\n${TABLE_HEAD}`);
for (const name of names) {
  try {
    for await (const finding of BENCHMARKS[name].run({ ...options, cleanup })) console.log(tableRow(finding));
  } finally {
    await cleanup.run();
  }
}

function isInstalled(command: string): boolean {
  return spawnSync("sh", ["-c", `command -v ${command}`]).status === 0;
}
