import type { Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { featuresOf } from "@/lib/inventory/connection";
import { settingsOf } from "@/lib/inventory/settings";
import { EVENT_AFTERLIFE_MS, NO_SCHEDULE, type Schedule, type ScheduledEvent, type Timing } from "./schedule";

export function timingOf(olt: Pick<Olt, "features" | "settings">): Timing {
  const hasTimers = featuresOf(olt).timedEntitlements;
  return { hasTimers, marginMs: hasTimers ? settingsOf(olt).clockMarginSeconds * 1000 : 0 };
}

/** A look-up for the schedules of the given OLTs. */
export async function loadSchedules(tx: Database, oltIds: number[]): Promise<(oltId: number) => Schedule> {
  const rows = await tx.$queryRaw<ScheduledEvent[]>`
    SELECT id, title, "channelId", "opensAt", "closesAt" FROM "PpvEvent"
    WHERE "closesAt" > ${new Date(Date.now() - EVENT_AFTERLIFE_MS)} AND "cancelledAt" IS NULL AND "channelId" IS NOT NULL`;
  if (rows.length === 0) return () => NO_SCHEDULE;
  const events = new Map(rows.map((event) => [event.id, event]));
  const olts = await tx.olt.findMany({
    where: { id: { in: oltIds } },
    select: { id: true, features: true, settings: true },
  });
  const schedules = new Map(olts.map((olt) => [olt.id, { events, ...timingOf(olt) }]));
  return (oltId) => schedules.get(oltId) ?? NO_SCHEDULE;
}
