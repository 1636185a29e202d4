import { waitingReason } from "@/lib/changes/waiting-reason";
import { db } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { naturalOrder } from "@/lib/db/text-search";
import { timingOf } from "@/lib/entitlements/load-schedules";
import { clockFactsOf, type ClockFacts } from "./clock-facts";
import {
  countOrders,
  tallyOrders,
  viewEvent,
  type EventView,
  type OrderCounts,
  type Tally,
} from "./event-view";
import { findEvent } from "./find-event";

export interface OltTiming extends ClockFacts {
  /** False where the OLT has no timed tables, so that Lineup must be running at both edges. */
  hasTimers: boolean;
  clockMarginSeconds: number;
}

/** One OLT's share of an event. */
export interface EventOnOlt {
  olt: string;
  orders: OrderCounts;
  /** When the last of its orders was confirmed open, and closed. */
  openedAt: Date | null;
  closedAt: Date | null;
  /** Why orders failed, the commonest first. */
  problems: { detail: string; count: number }[];
  /** Why nothing is being written to it. */
  waiting: string | null;
  /** Null for an OLT that has since been removed. */
  timing: OltTiming | null;
}

export interface EventDetail extends EventView {
  olts: EventOnOlt[];
}

export async function getEvent({ id }: { id: number }): Promise<EventDetail> {
  const event = await findEvent(db(), id);
  const tallies = await tallyOrders([id]);
  const oltIds = [...new Set(tallies.map(({ oltId }) => oltId))];
  const [channel, olts, problems] = await Promise.all([
    db()
      .ppvEvent.findUnique({ where: { id } })
      .channel({ select: { name: true } }),
    db().olt.findMany({ where: { id: { in: oltIds } }, omit: { traffic: true, tuning: true } }),
    db().ppvOrder.groupBy({
      by: ["oltId", "problem"],
      where: { eventId: id, state: "failed" },
      _count: true,
    }),
  ]);

  const shares = oltIds.map((oltId) => ({
    ...shareOf(
      tallies.filter((tally) => tally.oltId === oltId),
      olts.find((olt) => olt.id === oltId),
    ),
    problems: problems
      .filter((group) => group.oltId === oltId)
      .map(({ problem, _count }) => ({ detail: problem ?? "No cause was recorded.", count: _count }))
      .sort((a, b) => b.count - a.count),
  }));
  return {
    ...viewEvent({ ...event, channel }, tallies),
    olts: shares.sort((a, b) => naturalOrder.compare(a.olt, b.olt)),
  };
}

function shareOf(
  tallies: Tally[],
  olt: Omit<Olt, "traffic" | "tuning"> | undefined,
): Omit<EventOnOlt, "problems"> {
  const standing = tallies.filter(({ state }) => state !== "cancelled");
  return {
    olt: olt?.name ?? tallies[0]?.oltName ?? "",
    orders: countOrders(tallies),
    openedAt: latest(standing.map(({ lastOpenedAt }) => lastOpenedAt)),
    closedAt: latest(standing.map(({ lastClosedAt }) => lastClosedAt)),
    waiting: olt ? waitingReason(olt) : null,
    timing: olt ? oltTimingOf(olt) : null,
  };
}

function oltTimingOf(olt: Omit<Olt, "traffic" | "tuning">): OltTiming {
  const { hasTimers, marginMs } = timingOf(olt);
  return { hasTimers, clockMarginSeconds: marginMs / 1000, ...clockFactsOf(olt) };
}

function latest(times: (Date | null)[]): Date | null {
  return times.reduce((last, time) => (time && (!last || time > last) ? time : last), null);
}
