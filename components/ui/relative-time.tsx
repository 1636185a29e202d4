"use client";

import { useSyncExternalStore, type ReactNode } from "react";
import { formatAge } from "./format";
import { useHydrated } from "./use-hydrated";

const listeners = new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;

/** One timer for all the times on a page. */
function onTick(listener: () => void): () => void {
  listeners.add(listener);
  timer ??= setInterval(() => {
    for (const tick of listeners) tick();
  }, 1000);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    clearInterval(timer);
    timer = undefined;
  };
}

const fullTime = new Intl.DateTimeFormat("en-GB", { dateStyle: "full", timeStyle: "long" });
const shortTime = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
const zonedTime = new Intl.DateTimeFormat("en-GB", {
  day: "numeric",
  month: "short",
  year: "numeric",
  hour: "2-digit",
  minute: "2-digit",
  timeZoneName: "short",
});

/** "4 s ago" or "in 2 h", kept current, with the full time and the reader's zone on hover. */
export function RelativeTime({ time }: { time: Date | string }): ReactNode {
  const date = new Date(time);
  const age = (): string => formatAge(Date.now() - date.getTime());
  const text = useSyncExternalStore(onTick, age, age);
  const hydrated = useHydrated();
  return (
    // The age moves on between the server's render and the browser's. The key then replaces the stale text.
    <time
      key={String(hydrated)}
      suppressHydrationWarning
      dateTime={date.toISOString()}
      title={hydrated ? fullTime.format(date) : undefined}
      className="whitespace-nowrap tabular-nums"
    >
      {text}
    </time>
  );
}

/** A date and time in the reader's zone, which the server does not know. */
export function LocalTime({ time, zone = false }: { time: Date | string; zone?: boolean }): ReactNode {
  const date = new Date(time);
  const hydrated = useHydrated();
  return (
    <time
      dateTime={date.toISOString()}
      title={hydrated ? fullTime.format(date) : undefined}
      className="whitespace-nowrap tabular-nums"
    >
      {hydrated
        ? (zone ? zonedTime : shortTime).format(date)
        : `${date.toISOString().slice(0, 16).replace("T", " ")} UTC`}
    </time>
  );
}
