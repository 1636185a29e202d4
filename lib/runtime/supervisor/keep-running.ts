import { setTimeout as sleep } from "node:timers/promises";
import { log } from "@/lib/log";

const FIRST_DELAY_MS = 200;
const LONGEST_DELAY_MS = 10_000;
/** A process that lasted this long was healthy, so its end starts the delays afresh. */
const HEALTHY_AFTER_MS = 30_000;

export type Running = { exited: Promise<void>; stop: () => Promise<void> };

/** Starts a process again whenever it ends, with growing delays, until `stop`. */
export function keepRunning(options: {
  name: string;
  first: Running;
  start: (signal: AbortSignal) => Promise<Running>;
}): { stop: () => Promise<void> } {
  const { name, first, start } = options;
  const stopping = new AbortController();
  const { signal } = stopping;
  let current = first;

  async function watch(): Promise<void> {
    let delay = FIRST_DELAY_MS;
    for (;;) {
      const since = Date.now();
      await current.exited;
      if (Date.now() - since > HEALTHY_AFTER_MS) delay = FIRST_DELAY_MS;
      signal.throwIfAborted();
      log.warn({ part: name, delayMs: delay }, `${name} is down; starting it again`);
      await sleep(delay, undefined, { signal });
      delay = Math.min(delay * 2, LONGEST_DELAY_MS);
      try {
        current = await start(signal);
      } catch (error) {
        signal.throwIfAborted();
        log.error({ part: name }, error instanceof Error ? error.message : String(error));
      }
      if (signal.aborted) return current.stop();
    }
  }

  // The watch only ever ends by being aborted.
  const watching = watch().catch(() => undefined);
  return {
    async stop() {
      stopping.abort();
      await current.stop();
      await watching;
    },
  };
}
