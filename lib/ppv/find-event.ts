import type { Database } from "@/lib/db/client";
import type { PpvEvent } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";

export async function findEvent(tx: Database, id: number): Promise<PpvEvent> {
  const event = await tx.ppvEvent.findUnique({ where: { id } });
  if (!event) throw new LineupError("not-found", `There is no pay-per-view event ${id}.`, "event");
  return event;
}

export type LiveEvent = PpvEvent & { channelId: number };

/** An event that can still be acted on: not cancelled, and closed for no more than `graceMs`. */
export async function findLiveEvent(tx: Database, id: number, graceMs = 0): Promise<LiveEvent> {
  const { channelId, ...event } = await findEvent(tx, id);
  if (event.cancelledAt) throw new LineupError("conflict", `${event.title} was cancelled.`, "event");
  if (event.closesAt.getTime() + graceMs <= Date.now())
    throw new LineupError("conflict", `${event.title} is over.`, "event");
  if (channelId === null)
    throw new LineupError("conflict", `The channel of ${event.title} was deleted.`, "event");
  return { ...event, channelId };
}

/** The id in a URL. Anything else there names no event. */
export function eventIdIn(segment: string): number {
  if (/^[1-9]\d{0,8}$/.test(segment)) return Number(segment);
  throw new LineupError("not-found", "There is no such pay-per-view event. An event's id is a number.");
}
