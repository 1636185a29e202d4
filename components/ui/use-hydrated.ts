import { useSyncExternalStore } from "react";

const neverChanges = (): (() => void) => () => undefined;

/** False in the server's HTML, where a control would swallow a click without acting on it. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
}
