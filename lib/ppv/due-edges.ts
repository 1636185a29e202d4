import { db } from "@/lib/db/client";
import { Prisma, type Olt, type PpvEvent, type PpvRun } from "@/lib/db/generated/client";
import { timingOf } from "@/lib/entitlements/load-schedules";
import { HEAD_START_MS, TIMER_GRACE_MS, widened } from "@/lib/entitlements/windows";
import { DEFAULT_SETTINGS } from "@/lib/inventory/settings";

type Occasion = "start" | "stop" | "margin";

/** One event on one OLT. */
type Run = PpvRun & Pick<PpvEvent, "opensAt" | "closesAt"> & Pick<Olt, "name" | "features" | "settings">;

interface DueEdge {
  eventId: number;
  occasion: Occasion;
  runs: Run[];
}

/** No event further off than the widest clock margin can have an edge due. */
const WIDEST_MARGIN_MS = 24 * 3_600_000;

/** The `marginMs` of `timingOf`, over `"Olt" o`. */
const MARGIN_MS = Prisma.sql`
  CASE WHEN COALESCE(o.settings #>> '{features,timedEntitlements}', o.features ->> 'timedEntitlements')::boolean
    THEN 1000 * COALESCE((o.settings ->> 'clockMarginSeconds')::int, ${DEFAULT_SETTINGS.clockMarginSeconds})
    ELSE 0 END`;

/** The events that have opened or closed on some OLT, without every order there having been read since. */
export async function dueEdges(now: number): Promise<DueEdge[]> {
  const due = new Map<string, DueEdge>();
  for (const run of await loadRunsAtEdges(now)) {
    const occasion = occasionFor(run, now);
    if (!occasion) continue;
    const group = due.get(`${run.eventId} ${occasion}`) ?? { eventId: run.eventId, occasion, runs: [] };
    due.set(`${run.eventId} ${occasion}`, group);
    group.runs.push(run);
  }
  return [...due.values()];
}

/** Those that are due, or will be within seconds. The scheduler asks in every round, and mostly there are none. */
export function loadRunsAtEdges(now: number): Promise<Run[]> {
  return db().$queryRaw`
    SELECT r.*, e."opensAt", e."closesAt", o.name, o.features, o.settings
    FROM "PpvRun" r JOIN "PpvEvent" e ON e.id = r."eventId" JOIN "Olt" o ON o.id = r."oltId"
    WHERE r."closeCheckedAt" IS NULL AND e."cancelledAt" IS NULL
      AND e."opensAt" <= ${new Date(now + WIDEST_MARGIN_MS)}
      AND (r."marginMs" <> ${MARGIN_MS}
        OR e."closesAt" + r."marginMs" * interval '1 ms' <= ${new Date(now)}
        OR r."openCheckedAt" IS NULL
          AND e."opensAt" - r."marginMs" * interval '1 ms' <= ${new Date(now + HEAD_START_MS)})
    ORDER BY e."opensAt"`;
}

function occasionFor(run: Run, now: number): Occasion | null {
  const timing = timingOf(run);
  const { start, stop } = widened(run, timing);
  if (now >= stop + TIMER_GRACE_MS) return "stop";
  if (run.openCheckedAt === null && now >= start + (timing.hasTimers ? TIMER_GRACE_MS : 0)) return "start";
  return run.marginMs === timing.marginMs ? null : "margin";
}
