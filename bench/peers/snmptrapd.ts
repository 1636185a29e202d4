import { createReadStream } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Cleanup } from "@/bench/harness/cleanup";
import { startServer, until } from "@/bench/harness/processes";
import type { TrapSink } from "@/bench/harness/trap-storm";
import { freeUdpPort } from "@/lib/runtime/ports";

/** The socket buffer that Lineup asks for, so that neither has the larger one. */
const CONFIG = "authCommunity log public\n[snmp] serverRecvBuf 8388608\n";

export async function startSnmptrapd(cleanup: Cleanup): Promise<TrapSink> {
  const folder = await cleanup.scratchFolder();
  const [config, log] = [path.join(folder, "trapd.conf"), path.join(folder, "traps.log")];
  await writeFile(config, CONFIG);
  const port = await freeUdpPort();
  const flags = ["-f", "-n", "-On", "-C", "-c", config, "-Lf", log, "-F", "trap %t %b %v\\n"];
  startServer(cleanup, ["snmptrapd", ...flags, `udp:127.0.0.1:${port}`], {
    env: { ...process.env, SNMP_PERSISTENT_DIR: folder, MIBS: "" },
  });
  await until("snmptrapd", async () => (await readFile(log, "utf8")).includes("NET-SNMP version"));

  let [start, traps] = [0, 0];
  return {
    port,
    async count() {
      const input = createReadStream(log, { start });
      for await (const line of createInterface({ input })) if (line.startsWith("trap ")) traps++;
      start += input.bytesRead;
      return traps;
    },
  };
}
