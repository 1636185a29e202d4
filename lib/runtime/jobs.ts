import type { Task, TaskList } from "graphile-worker";
import { z } from "zod";
import { enforce } from "@/lib/changes/enforce";
import { startScheduledChange } from "@/lib/changes/start-scheduled";
import { writePending, writeWhileWalking } from "@/lib/changes/write/write-pending";
import { db } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import type { OltTask } from "@/lib/db/jobs";
import { readDenied } from "@/lib/events/read-denied";
import { switchTraps } from "@/lib/events/trap-switch";
import { isSyncOwed, requestSync } from "@/lib/inventory/request-sync";
import { noticeRestart } from "@/lib/inventory/sync/notice-restart";
import { syncOlt } from "@/lib/inventory/sync/sync-olt";
import { visitOlt, type OltVisit, type VisitLimits } from "@/lib/inventory/visit-olt";
import { checkNearEdges } from "@/lib/ppv/check-edges";
import { takePulse, unlessStarting } from "@/lib/system/pulse";
import { pollSystem, syncSystem } from "@/lib/system/read-system";
import type { Pool } from "./worker/run-pools";

export { tick } from "./schedule";

interface OltJob {
  isOwed: (olt: Olt) => boolean;
  run: (visit: OltVisit) => Promise<void>;
}

const isNotBackingOff = ({ retryAt }: Olt): boolean => retryAt === null || retryAt <= new Date();

const OLT_JOBS: Record<OltTask, OltJob> = {
  "write-olt": {
    isOwed: isNotBackingOff,
    run: (visit) => writePending(visit),
  },
  "sync-olt": {
    isOwed: isSyncOwed,
    run: (visit) =>
      syncOlt(visit, {
        whileWalking: (walking) => writeWhileWalking(visit, walking),
        afterStoring: () => syncSystem(visit).then(() => enforce(visit)),
      }),
  },
  "check-olt": {
    isOwed: isNotBackingOff,
    run: async (visit) => {
      const { id, unreachableSince, lastSyncError } = visit.olt;
      await noticeRestart(visit);
      if (unreachableSince !== null && lastSyncError !== null) await requestSync(db(), id);
    },
  },
  "read-denied": {
    isOwed: ({ root, adoptedAt, retryAt }) => root !== null && adoptedAt !== null && retryAt === null,
    run: (visit) => takePulse(visit).then(() => readDenied(visit)),
  },
  "switch-traps": {
    isOwed: (olt) => olt.root !== null && isNotBackingOff(olt),
    run: (visit) => takePulse(visit).then(() => switchTraps(visit)),
  },
  "poll-system": {
    isOwed: (olt) => olt.isIsam && isNotBackingOff(olt),
    run: pollSystem,
  },
};

/** Runs one job to its end. Tests call this in place of a worker. */
export async function runOltJob(task: OltTask, oltId: number, limits: VisitLimits = {}): Promise<void> {
  const { isOwed, run } = OLT_JOBS[task];
  const olt = await db().olt.findUnique({ where: { id: oltId } });
  if (olt && !olt.paused && isOwed(olt))
    await visitOlt({ olt, ...limits }, (visit) => unlessStarting(visit, run));
}

function tasksFor(holdsLease: () => boolean, ...names: OltTask[]): TaskList {
  const taskFor =
    (name: OltTask): Task =>
    (payload, { abortSignal }) =>
      runOltJob(name, z.object({ oltId: z.int() }).parse(payload).oltId, { signal: abortSignal, holdsLease });
  return Object.fromEntries(names.map((name) => [name, taskFor(name)]));
}

const startChange: Task = (payload) =>
  startScheduledChange(z.object({ changeId: z.guid() }).parse(payload).changeId);

/** Walks are long and hold a whole OLT in memory, so they have their own few slots and leave the writes theirs. */
export function workerPools(holdsLease: () => boolean, syncsAtOnce: number): Pool[] {
  return [
    {
      concurrency: 16,
      tasks: {
        ...tasksFor(holdsLease, "write-olt"),
        "start-change": startChange,
        "check-edges": checkNearEdges,
      },
    },
    { concurrency: syncsAtOnce, tasks: tasksFor(holdsLease, "sync-olt") },
    {
      concurrency: 8,
      tasks: tasksFor(holdsLease, "check-olt", "read-denied", "switch-traps", "poll-system"),
    },
  ];
}
