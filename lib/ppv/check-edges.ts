import { setTimeout as sleep } from "node:timers/promises";
import { LINEUP_ITSELF } from "@/lib/auth/actor";
import { createChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import { timingOf } from "@/lib/entitlements/load-schedules";
import { dueEdges } from "./due-edges";

const NEAR_MS = 2500;
const LOOK_EVERY_MS = 200;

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
    const olts = runs.map(({ name }) => name);
    const request = { action: "check-event", event: eventId, occasion, olts } as const;
    await db().$transaction(async (tx) => {
      await createChange(tx, { actor: LINEUP_ITSELF, request });
      const now = new Date();
      const checked = { start: { openCheckedAt: now }, stop: { closeCheckedAt: now }, margin: {} }[occasion];
      for (const run of runs) {
        const { oltId, opensAt, closesAt } = run;
        // An event that was extended a moment ago has not had its edge yet.
        await tx.ppvRun.updateMany({
          where: { eventId, oltId, event: { opensAt, closesAt } },
          data: { ...checked, marginMs: timingOf(run).marginMs },
        });
      }
    });
  }
}
