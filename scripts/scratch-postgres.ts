import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { startPostgres } from "@/lib/runtime/postgres/start-postgres";

/** A Postgres in a folder and on a port of its own, which `discard` removes. */
export async function startScratchPostgres(): Promise<{ url: string; discard: () => Promise<void> }> {
  const dataFolder = await mkdtemp(path.join(tmpdir(), "lineup-scratch-"));
  const postgres = await startPostgres({ dataFolder, durable: false });
  return {
    url: postgres.url,
    async discard() {
      await postgres.stop();
      await rm(dataFolder, { recursive: true });
    },
  };
}
