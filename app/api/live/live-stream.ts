import { subscribe } from "@/lib/db/notifications";

/** A bulk change notifies far more often than a page can follow. */
const GATHER_MS = 150;
/** The browser then reconnects: its session is checked again, and its page catches up on what notifies nobody. */
const LIFETIME_MS = 50_000;

/** Server-sent events that say only that something moved, or that traps came. The page reads what, with its own checks. */
export function liveStream(): ReadableStream<Uint8Array> {
  let release = (): void => undefined;

  return new ReadableStream({
    start(controller) {
      const send = (text: string): void => {
        controller.enqueue(new TextEncoder().encode(`${text}\n\n`));
      };
      const end = (): void => {
        release();
        controller.close();
      };
      let gathering: NodeJS.Timeout | undefined;
      let isOnlyTraps = true;
      const unsubscribe = subscribe((topic) => {
        isOnlyTraps &&= topic === "events";
        gathering ??= setTimeout(() => {
          gathering = undefined;
          send(isOnlyTraps ? "data: traps" : "data: moved");
          isOnlyTraps = true;
        }, GATHER_MS);
      });
      const lifetime = setTimeout(end, LIFETIME_MS);
      release = (): void => {
        unsubscribe();
        clearTimeout(gathering);
        clearTimeout(lifetime);
      };
      send("retry: 1000");
    },
    cancel() {
      release();
    },
  });
}
