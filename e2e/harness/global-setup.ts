import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { freePort, freeUdpPort } from "@/lib/runtime/ports";
import { runLineup, RUNNING, spawnLineup } from "@/test/command/lineup";

/** Runs the built demo in a new folder, unless E2E_BASE_URL and E2E_TOKEN name a console that is running. */
export default async function setup() {
  if (process.env.E2E_BASE_URL) {
    if (!process.env.E2E_TOKEN) throw new Error("E2E_BASE_URL needs E2E_TOKEN, an admin's API token.");
    return undefined;
  }

  const folder = await mkdtemp(path.join(tmpdir(), "lineup-e2e-"));
  const env = { LINEUP_DATA_DIR: folder, PORT: await freePort(), LINEUP_TRAP_PORT: await freeUdpPort() };
  const demo = spawnLineup(["demo"], { env });

  async function teardown() {
    const { stderr } = await demo.stop();
    await rm(folder, { recursive: true });
    if (stderr) console.error(`The demo's log:\n${stderr}`);
  }

  try {
    await demo.printed(RUNNING);
    const token = await runLineup(["token", "create", "--demo", "--name", "e2e", "--role", "admin"], { env });
    if (token.code !== 0) throw new Error(token.stderr);
    process.env.E2E_BASE_URL = `http://127.0.0.1:${env.PORT}`;
    process.env.E2E_TOKEN = token.stdout.trim();
    process.env.E2E_DEMO_GREETING = demo.output.stdout;
  } catch (error) {
    await teardown();
    throw error;
  }
  return teardown;
}
