import { setTimeout as sleep } from "node:timers/promises";
import { LINEUP_ITSELF } from "@/lib/auth/actor";
import { createChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import type { Olt, PpvEvent, PpvRun } from "@/lib/db/generated/client";
import { timingOf } from "@/lib/entitlements/load-schedules";
import { TIMER_GRACE_MS, widened } from "@/lib/entitlements/windows";

type Occasion = "start" | "stop" | "margin";
type Run = PpvRun & {
  event: Pick<PpvEvent, "opensAt" | "closesAt">;
  olt: Pick<Olt, "name" | "features" | "settings">;
};

const NEAR_MS = 2500;
const LOOK_EVERY_MS = 200;
/** No event further off than the widest clock margin can have an edge due. */
const WIDEST_MARGIN_MS = 24 * 3_600_000;

/** The events that have opened or closed on some OLT, without every order there having been read since. */
async function dueEdges(now: number): Promise<{ eventId: number; occasion: Occasion; runs: Run[] }[]> {
  const runs = await db().ppvRun.findMany({
    where: {
      closeCheckedAt: null,
      event: { cancelledAt: null, opensAt: { lte: new Date(now + WIDEST_MARGIN_MS) } },
    },
    include: {
      event: { select: { opensAt: true, closesAt: true } },
      olt: { select: { name: true, features: true, settings: true } },
    },
    orderBy: { event: { opensAt: "asc" } },
  });
  const due = new Map<string, { eventId: number; occasion: Occasion; runs: Run[] }>();
  for (const run of runs) {
    const occasion = occasionFor(run, now);
    if (!occasion) continue;
    const group = due.get(`${run.eventId} ${occasion}`) ?? { eventId: run.eventId, occasion, runs: [] };
    due.set(`${run.eventId} ${occasion}`, group);
    group.runs.push(run);
  }
  return [...due.values()];
}

export async function isEdgeNear(): Promise<boolean> {
  return (await dueEdges(Date.now() + NEAR_MS)).length > 0;
}

/** Stays awake for the edges that come before the scheduler's next round, so that none waits for it. */
export async function checkNearEdges(): Promise<void> {
  const until = Date.now() + NEAR_MS;
  await checkEdges();
  while (Date.now() < until && (await isEdgeNear())) {
    await sleep(LOOK_EVERY_MS);
    await checkEdges();
  }
}

/**
 * Asks for one change at each edge. Where the OLT's timer did its work the change only confirms it.
 * Where the OLT has no timer, or was late, or Lineup was down, the same change does the work.
 */
export async function checkEdges(): Promise<void> {
  for (const { eventId, occasion, runs } of await dueEdges(Date.now())) {
    const request = {
      action: "check-event",
      event: eventId,
      occasion,
      olts: runs.map(({ olt }) => olt.name),
    } as const;
    await db().$transaction(async (tx) => {
      await createChange(tx, { actor: LINEUP_ITSELF, request });
      const now = new Date();
      const checked = { start: { openCheckedAt: now }, stop: { closeCheckedAt: now }, margin: {} }[occasion];
      for (const { oltId, olt, event } of runs) {
        // An event that was extended a moment ago has not had its edge yet.
        await tx.ppvRun.updateMany({
          where: { eventId, oltId, event },
          data: { ...checked, marginMs: timingOf(olt).marginMs },
        });
      }
    });
  }
}

function occasionFor(run: Run, now: number): Occasion | null {
  const timing = timingOf(run.olt);
  const { start, stop } = widened(run.event, timing);
  if (now >= stop + TIMER_GRACE_MS) return "stop";
  if (run.openCheckedAt === null && now >= start + (timing.hasTimers ? TIMER_GRACE_MS : 0)) return "start";
  return run.marginMs === timing.marginMs ? null : "margin";
}
