import { paths } from "@/lib/paths";

/** Longer than a routine reconnection takes. */
const PATIENCE_MS = 5000;

interface Listeners {
  onMove: (what: "moved" | "traps") => void;
  onConnection: (connected: boolean) => void;
}

/**
 * Listens only while the tab is visible: a browser allows six connections to one host, and
 * hidden tabs would use them up. Returns the function that stops it.
 */
export function watchForMoves({ onMove, onConnection }: Listeners): () => void {
  let source: EventSource | undefined;
  let patience: ReturnType<typeof setTimeout> | undefined;

  function stopWaiting(): void {
    clearTimeout(patience);
    patience = undefined;
  }

  function disconnect(): void {
    stopWaiting();
    source?.close();
  }

  function reconnect(): void {
    disconnect();
    if (document.hidden) return;
    source = new EventSource(paths.live());
    source.onmessage = ({ data }): void => {
      onMove(data === "traps" ? "traps" : "moved");
    };
    source.onopen = (): void => {
      stopWaiting();
      onConnection(true);
      // Anything may have moved while nobody listened.
      onMove("moved");
    };
    source.onerror = (): void => {
      // EventSource gives up for good on a wrong answer, such as a proxy's error page.
      patience ??= setTimeout(() => {
        onConnection(false);
        reconnect();
      }, PATIENCE_MS);
    };
  }

  reconnect();
  document.addEventListener("visibilitychange", reconnect);
  return () => {
    document.removeEventListener("visibilitychange", reconnect);
    disconnect();
  };
}
