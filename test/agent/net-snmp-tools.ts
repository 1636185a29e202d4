import { execFile, spawnSync } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

/** For `skipIf`. In CI nothing is skipped, so missing tools fail there. */
export const withoutTools = spawnSync("snmpwalk", ["-V"]).error !== undefined && process.env.CI !== "true";
if (withoutTools)
  console.warn("Skipping the tests that need Net-SNMP's snmpwalk and snmpset: they are not installed.");

/** Runs one of Net-SNMP's tools with no configuration, no MIBs and no memory of earlier runs. */
export async function runTool(commandLine: string) {
  const [tool = "", ...args] = commandLine.split(" ");
  const folder = await mkdtemp(path.join(tmpdir(), "lineup-snmp-"));
  const env = { ...process.env, MIBS: "", SNMPCONFPATH: folder, SNMP_PERSISTENT_DIR: folder };
  try {
    return await new Promise<{ ok: boolean; output: string; errors: string }>((resolve) => {
      execFile(
        tool,
        ["-On", "-t", "20", "-r", "0", ...args],
        { env, maxBuffer: 1 << 26 },
        (error, output, errors) =>
          resolve({
            ok: !error,
            output,
            errors: error?.code === "ENOENT" ? `${tool} is not installed.` : errors,
          }),
      );
    });
  } finally {
    await rm(folder, { recursive: true });
  }
}
