import { rename, writeFile } from "node:fs/promises";
import { z } from "zod";
import type { Agent } from "@/lib/agent/agent";
import { snapshotSchema } from "@/lib/agent/store/snapshot";
import { switchChanges } from "@/lib/agent/switches";
import { LineupError } from "@/lib/errors";
import { readIfPresent } from "@/lib/runtime/private-file";

const SAVE_EVERY_MS = 100;

const savedOlt = z.object({
  port: z.int().min(1).max(65_535),
  switches: switchChanges,
  snapshot: snapshotSchema,
});
export type SavedOlt = z.infer<typeof savedOlt>;

export async function loadOlt(file: string): Promise<SavedOlt | null> {
  const text = await readIfPresent(file);
  if (text === undefined) return null;
  try {
    return savedOlt.parse(JSON.parse(text));
  } catch {
    throw new LineupError("invalid", `${file} is damaged. Delete it, and that demo OLT starts empty.`);
  }
}

/** Saves now, and soon after every change. The function it gives saves once more and stops. */
export async function keepSaved(agent: Agent, file: string): Promise<() => Promise<void>> {
  let saved: Pick<Agent, "revision" | "switches"> | null = null;
  let savedText = "";
  let queue = Promise.resolve();

  const save = async (): Promise<void> => {
    if (agent.revision === saved?.revision && agent.switches === saved.switches) return;
    const state: SavedOlt = { port: agent.port, switches: agent.switches, snapshot: agent.snapshot() };
    const saving = { revision: agent.revision, switches: agent.switches };
    const text = JSON.stringify(state);
    if (text !== savedText) {
      await writeFile(`${file}.draft`, text, { flush: true });
      await rename(`${file}.draft`, file);
    }
    saved = saving;
    savedText = text;
  };
  // A save that fails, as on a full disk, is tried again by the next; the last one reports it.
  const saveInTurn = (): Promise<void> => (queue = queue.then(save, save));

  await saveInTurn();
  const timer = setInterval(() => void saveInTurn().catch(() => undefined), SAVE_EVERY_MS);
  return () => {
    clearInterval(timer);
    return saveInTurn();
  };
}
