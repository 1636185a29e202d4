import { subscribe } from "@/lib/db/notifications";
import { openReceiver } from "@/lib/snmp/receiver/open-receiver";
import { Backlog, type Folded } from "./backlog";
import { Chore } from "./chore";
import { decodeTrap } from "./decode-trap";
import { announceReceiver, HEARTBEAT_MS, receiverEngineId, withdrawReceiver } from "./receivers";
import { SenderDirectory } from "./sender-directory";
import { DiscardCounter, type Discard } from "./store-discards";
import { storeTraps } from "./store-traps";

const CAPACITY = 100_000;
const BATCH_ENTRIES = 5000;
const REST_MS = { least: 50, most: 500 };
const SOCKET_SOURCE = "Socket buffer";

export interface Intake {
  port: number;
  /** Stores what has been received, if the database is there. */
  stop: () => Promise<void>;
}

/** Receives traps and stores them as events. Any number of these may share one database. */
export async function startIntake(options: {
  host: string;
  port: number;
  capacity?: number;
}): Promise<Intake> {
  const { host, capacity = CAPACITY } = options;
  const directory: SenderDirectory = new SenderDirectory(() => reloading.ask());
  const reloading = new Chore({ what: "read the OLTs", restMs: 100, work: () => directory.reload() });

  const discards = new DiscardCounter();
  const counting = new Chore({ what: "count discarded traps", restMs: 500, work: () => discards.store() });
  function discard(what: Omit<Discard, "count">, count = 1): void {
    discards.add(what, count);
    counting.ask();
  }

  const backlog = new Backlog(capacity, (oltId, count) => {
    discard({ source: directory.nameOf(oltId), reason: "overflow" }, count);
  });
  let batch: Folded[] = [];
  const storing: Chore = new Chore({
    what: "store traps",
    // Repeats fold for free while they wait, so in a storm storing leaves half its time to receiving and to pages.
    restMs: (workedMs) => (backlog.isCrowded ? 0 : Math.max(REST_MS.least, Math.min(REST_MS.most, workedMs))),
    async work() {
      if (batch.length === 0) batch = backlog.take(BATCH_ENTRIES);
      if (batch.length > 0) await storeTraps(batch);
      for (const { informs } of batch.splice(0)) for (const settle of informs) settle(true);
      if (!backlog.isEmpty) storing.ask();
    },
  });

  await directory.reload();
  const receiver = await openReceiver({
    host,
    port: options.port,
    engineId: receiverEngineId(),
    senders: () => directory.senders,
    onRefusal: discard,
    onNotification({ id }, notification, settle) {
      backlog.add(decodeTrap(id, notification), settle);
      storing.ask();
    },
  });
  const { port } = receiver;

  let socketDrops = 0;
  const beating = new Chore({
    what: "announce the trap receiver",
    restMs: 0,
    async work() {
      const drops = await receiver.socketDrops();
      if (drops > socketDrops) discard({ source: SOCKET_SOURCE, reason: "overflow" }, drops - socketDrops);
      socketDrops = drops;
      await announceReceiver({ host, port });
    },
  });
  beating.ask();
  const heartbeat = setInterval(() => {
    beating.ask();
    reloading.ask();
  }, HEARTBEAT_MS);
  const unsubscribe = subscribe((topic) => {
    if (topic === "*" || topic === "trap-settings" || topic.startsWith("olt:")) reloading.ask();
  });

  return {
    port,
    async stop() {
      receiver.stopListening();
      clearInterval(heartbeat);
      unsubscribe();
      await Promise.all([storing.stop(), reloading.stop(), beating.stop()]);
      await counting.stop();
      await receiver.close();
      // Left behind, the row goes stale by itself.
      await withdrawReceiver({ host, port }).catch(() => undefined);
    },
  };
}
