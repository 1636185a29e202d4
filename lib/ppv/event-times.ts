import type { EventDetails } from "@/lib/changes/requests/ppv-requests";
import type { PpvEvent } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";

const MINUTE_MS = 60_000;
/** DateAndTime and the ASCII forms all have room for four digits. */
const LAST_YEAR = 9000;

export type EventTimes = Pick<
  PpvEvent,
  "start" | "stop" | "leadInMinutes" | "overrunMinutes" | "opensAt" | "closesAt"
>;

/** An OLT keeps whole seconds, so a fraction is rounded the customer's way. */
export function eventTimesOf(details: Omit<EventDetails, "title" | "timeZone">): EventTimes {
  const { leadInMinutes, overrunMinutes } = details;
  const [exactStart, exactStop] = [Date.parse(details.start), Date.parse(details.stop)];
  const [start, stop] = [
    new Date(Math.floor(exactStart / 1000) * 1000),
    new Date(Math.ceil(exactStop / 1000) * 1000),
  ];
  if (exactStop <= exactStart)
    throw new LineupError("invalid", "The stop must come after the start.", "stop");
  if (start.getTime() < 0) throw new LineupError("invalid", "The start is before 1970.", "start");
  if (stop.getUTCFullYear() > LAST_YEAR)
    throw new LineupError("invalid", "The stop is too far away.", "stop");
  const opensAt = new Date(start.getTime() - leadInMinutes * MINUTE_MS);
  return {
    start,
    stop,
    leadInMinutes,
    overrunMinutes,
    opensAt,
    closesAt: new Date(stop.getTime() + overrunMinutes * MINUTE_MS),
  };
}

export function refusePastStop(stop: Date): void {
  if (stop <= new Date()) throw new LineupError("invalid", "The stop is in the past.", "stop");
}

export function auditedEvent(
  event: EventTimes & Pick<PpvEvent, "title" | "timeZone">,
): Record<string, string | number> {
  const { title, start, stop, leadInMinutes, overrunMinutes, timeZone } = event;
  return {
    title,
    start: start.toISOString(),
    stop: stop.toISOString(),
    leadInMinutes,
    overrunMinutes,
    timeZone,
  };
}
