import { Counter, Gauge, Registry } from "prom-client";
import { db } from "@/lib/db/client";
import { DriftKind } from "@/lib/db/generated/enums";
import { waitingJobs } from "@/lib/db/jobs";
import { KIND_OF_CUSTOMER_DRIFT } from "@/lib/entitlements/list-drift";
import { listReceivers } from "@/lib/events/receivers";
import { STORED } from "@/lib/events/trap-totals";
import { listAllOlts } from "@/lib/inventory/list-olts";
import type { OltView } from "@/lib/inventory/olt-view";

interface Definition {
  name: string;
  help: string;
  labelNames: string[];
  registers: Registry[];
}

/** Null leaves the OLT out of that metric. */
const OF_EACH_OLT: Record<string, [help: string, read: (olt: OltView) => number | boolean | null]> = {
  reachable: [
    "1 if it answered when last asked.",
    (olt) => olt.unreachable === null && olt.lastAnswerAt !== null,
  ],
  paused: ["1 if it is neither polled nor written.", (olt) => olt.paused],
  writes_held: ["1 if its changes wait, for any reason but its silence.", (olt) => olt.writeHold !== null],
  sync_age_seconds: ["Since its last good sync began.", ({ cachedAt }) => cachedAt && secondsSince(cachedAt)],
  sync_failed: ["1 if its last sync failed.", (olt) => olt.lastSync?.status === "failed"],
  customers: ["Customers that it is to have.", (olt) => olt.soldCustomers],
  pending_rows: ["Rows that changes have yet to confirm on it.", (olt) => olt.pendingTargets],
};

/** All from the database, so every web process gives the same figures, for all workers and receivers. */
export async function readMetrics(): Promise<Registry> {
  const registry = new Registry();
  const define = (name: string, help: string, ...labelNames: string[]): Definition => ({
    name: `lineup_${name}`,
    help,
    labelNames,
    registers: [registry],
  });
  const [olts, changes, jobs, receivers, traps] = await Promise.all([
    listAllOlts(),
    db().change.count({ where: { status: "running" } }),
    waitingJobs(db()),
    listReceivers(),
    db().trapTotal.findMany(),
  ]);

  for (const [name, [help, read]] of Object.entries(OF_EACH_OLT)) {
    const gauge = new Gauge(define(`olt_${name}`, help, "olt"));
    for (const olt of olts) {
      const value = read(olt);
      if (value !== null) gauge.set({ olt: olt.name }, Number(value));
    }
  }
  const drift = new Gauge(define("olt_drift_rows", "Rows that differ from what was sold.", "olt", "kind"));
  for (const { name: olt, drift: counts } of olts) {
    for (const kind of Object.values(DriftKind))
      drift.set({ olt, kind: KIND_OF_CUSTOMER_DRIFT[kind] }, counts[kind]);
    drift.set({ olt, kind: "channel" }, counts.channels);
  }

  new Gauge(define("changes_pending", "Changes that have started and not ended.")).set(changes);
  new Gauge(define("queue_jobs", "Jobs that are due and could start.")).set(
    jobs.reduce((sum, { count }) => sum + count, 0),
  );
  new Gauge(define("queue_delay_seconds", "How long the oldest of those has been due.")).set(
    Math.max(0, ...jobs.map(({ seconds }) => seconds)),
  );

  new Gauge(define("trap_receivers", "Trap receivers that are listening.")).set(receivers.length);
  const received = new Counter(define("traps_received_total", "Traps and informs that were stored."));
  const dropped = new Counter(define("traps_dropped_total", "Datagrams that were not.", "reason"));
  for (const { outcome, count } of traps) {
    if (outcome === STORED) received.inc(Number(count));
    else dropped.inc({ reason: outcome }, Number(count));
  }
  return registry;
}

function secondsSince(time: Date): number {
  return Math.max(0, Date.now() - time.getTime()) / 1000;
}
