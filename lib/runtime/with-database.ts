import { readDemoSettings, readSettings } from "./settings";
import { openStore } from "./store/open-store";

/** Runs a command's work with `db()` on the database of `serve` (or of `demo`), whether or not that is running. */
export async function withDatabase<Result>(
  work: () => Promise<Result>,
  { demo = false }: { demo?: boolean } = {},
): Promise<Result> {
  const settings = demo ? readDemoSettings() : readSettings();
  const store = await openStore(settings.store, "command");
  try {
    return await work();
  } finally {
    await store.close();
  }
}
