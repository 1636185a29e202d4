import { EventEmitter } from "node:events";
import pg from "pg";
import { databaseUrl, type Database } from "./client";

const CHANNEL = "lineup";
const RECONNECT_MS = 1000;
/** A notification can be missed while the listener reconnects, so waiting also polls. */
const POLL_MS = 1000;

/**
 * What moved. `*` is heard after a (re)connection, when anything may have. `events` comes with every
 * batch of traps; `alarms` only when an alarm or a paying customer's denial starts or ends.
 */
export type Topic =
  `change:${string}` | `olt:${number}` | "catalog" | "events" | "alarms" | "trap-settings" | "*";

interface Hub {
  events: EventEmitter<{ topic: [Topic] }>;
  client?: pg.Client;
}

// One connection for the whole process, however many bundles load this module.
const shared = globalThis as { lineupNotifications?: Hub };

/** Tells every Lineup process. Inside a transaction it is sent on commit. */
export async function notify(tx: Database, topic: Topic): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${CHANNEL}, ${topic})`;
}

/** Returns the function that unsubscribes. */
export function subscribe(listener: (topic: Topic) => void): () => void {
  const hub = (shared.lineupNotifications ??= openHub());
  hub.events.on("topic", listener);
  return () => hub.events.off("topic", listener);
}

export async function stopListening(): Promise<void> {
  const hub = shared.lineupNotifications;
  delete shared.lineupNotifications;
  await hub?.client?.end();
}

/** Reads again whenever `topic` moves, and returns the first reading that is done, or the last in time. */
export async function waitUntil<Reading>(options: {
  topic: Topic;
  seconds: number;
  read: () => Promise<Reading>;
  isDone: (reading: Reading) => boolean;
}): Promise<Reading> {
  if (options.seconds <= 0) return options.read();
  const deadline = Date.now() + options.seconds * 1000;
  let wake = (): void => undefined;
  const unsubscribe = subscribe((topic) => {
    if (topic === options.topic || topic === "*") wake();
  });
  try {
    for (;;) {
      // Armed before reading, so that a move during the read is not slept through.
      const moved = new Promise<void>((resolve) => (wake = resolve));
      const reading = await options.read();
      if (options.isDone(reading) || Date.now() >= deadline) return reading;
      const timer = setTimeout(wake, Math.min(POLL_MS, deadline - Date.now()));
      await moved;
      clearTimeout(timer);
    }
  } finally {
    unsubscribe();
  }
}

function openHub(): Hub {
  const hub: Hub = { events: new EventEmitter() };
  hub.events.setMaxListeners(0);
  void listen(hub);
  return hub;
}

async function listen(hub: Hub): Promise<void> {
  const client = new pg.Client({ connectionString: databaseUrl() });
  hub.client = client;
  client.on("notification", ({ payload }) => hub.events.emit("topic", payload as Topic));
  client.on("error", () => void client.end());
  client.once("end", () => {
    setTimeout(() => {
      if (shared.lineupNotifications === hub) void listen(hub);
    }, RECONNECT_MS).unref();
  });
  try {
    await client.connect();
    await client.query(`LISTEN ${CHANNEL}`);
    hub.events.emit("topic", "*");
  } catch {
    await client.end();
  }
}
