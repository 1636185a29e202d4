import { AsyncLocalStorage } from "node:async_hooks";

// The web role sets it, and Next's bundles, which each load this module anew, read it.
const shared = globalThis as { lineupRequestIds?: AsyncLocalStorage<string> };
const ids = (shared.lineupRequestIds ??= new AsyncLocalStorage());

/** For the rest of the current call, and all that it starts. */
export function enterRequest(id: string): void {
  ids.enterWith(id);
}

/** Undefined outside an HTTP request. */
export function requestId(): string | undefined {
  return ids.getStore();
}
