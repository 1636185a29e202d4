import { spawn, type ChildProcess } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

const FOLDERS = [...(process.env.PATH ?? "").split(path.delimiter), "/usr/sbin"];
const SNMPD = FOLDERS.map((folder) => path.join(folder, "snmpd")).find((file) => existsSync(file));

/** For `skipIf`. In CI nothing is skipped, so a missing snmpd fails there. */
export const withoutSnmpd = !SNMPD && process.env.CI !== "true";
if (withoutSnmpd) console.warn("Skipping the tests that need Net-SNMP's snmpd: it is not installed.");

/** A UDP port on loopback that nothing listens on. */
export async function freeUdpPort() {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  const { port } = socket.address();
  await once(socket.close(), "close");
  return port;
}

/** Net-SNMP's agent on loopback, with `config` as its whole configuration. */
export async function startSnmpd(config: string[]) {
  const port = await freeUdpPort();
  const folder = await mkdtemp(path.join(tmpdir(), "lineup-snmpd-"));
  let child: ChildProcess;

  async function start(lines: string[]) {
    if (!SNMPD) throw new Error("snmpd is not installed.");
    const file = path.join(folder, "test.conf");
    await writeFile(file, `${lines.join("\n")}\n`);
    const modules = "system_mib,vacm_conf,usmConf,proxy";
    child = spawn(SNMPD, ["-f", "-Lo", "-r", "-C", "-c", file, "-I", modules, `udp:127.0.0.1:${port}`], {
      env: { ...process.env, MIBS: "", SNMP_PERSISTENT_DIR: folder },
      stdio: ["ignore", "pipe", "ignore"],
    });
    await new Promise<void>((resolve, reject) => {
      let log = "";
      child.once("exit", () => reject(new Error(`snmpd stopped:\n${log}`)));
      child.stdout?.on("data", (chunk: Buffer) => {
        if (log.includes("NET-SNMP version")) return;
        log += String(chunk);
        // It prints this once it listens.
        if (log.includes("NET-SNMP version")) resolve();
      });
    });
  }

  async function stop() {
    if (child.exitCode === null && child.kill("SIGKILL")) await once(child, "exit");
  }

  await start(config);
  return {
    port,
    /** It keeps no state, so its engine id and engineBoots are whatever `lines` say, or new. */
    async restart(lines = config) {
      await stop();
      await start(lines);
    },
    async close() {
      await stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

export type Snmpd = Awaited<ReturnType<typeof startSnmpd>>;

export const V3 = {
  version: "3",
  user: "lineup",
  authProtocol: "sha256",
  authPassword: "auth-secret",
  privProtocol: "aes128",
  privPassword: "priv-secret",
} as const;

/** The lines that let `V3` read and write. */
export const V3_CONFIG = ["createUser lineup SHA-256 auth-secret AES priv-secret", "rwuser lineup priv"];

/** The lines that give snmpd one fixed engine id, and `boots` as its engineBoots. */
export function engineConfig(boots: number) {
  const id = "0x80001f88046c696e657570";
  return [`exactEngineID ${id}`, `oldEngineID ${id}`, `engineBoots ${boots - 1}`];
}
