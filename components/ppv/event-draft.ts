import type { EventDetails } from "@/lib/changes/requests/ppv-requests";
import type { FieldErrors } from "@/lib/http/action-result";
import type { EventView } from "@/lib/ppv/event-view";
import { localTimeOf, readLocalTime, type Side } from "@/lib/ppv/zoned-time";

export interface TimeDraft {
  text: string;
  /** The answer to the question that a skipped or repeated time raises. */
  side: Side | null;
}

/** An event's form, as typed. */
export interface EventDraft extends Record<"start" | "stop", TimeDraft> {
  title: string;
  timeZone: string;
  leadInMinutes: string;
  overrunMinutes: string;
}

export function emptyDraft(timeZone: string): EventDraft {
  const time = { text: "", side: null };
  return { title: "", timeZone, start: time, stop: time, leadInMinutes: "0", overrunMinutes: "0" };
}

export function draftOf(event: Pick<EventView, keyof EventDraft>): EventDraft {
  const { title, timeZone } = event;
  return {
    title,
    timeZone,
    start: timeDraftOf(event.start, timeZone),
    stop: timeDraftOf(event.stop, timeZone),
    leadInMinutes: String(event.leadInMinutes),
    overrunMinutes: String(event.overrunMinutes),
  };
}

function timeDraftOf(time: Date, zone: string): TimeDraft {
  const text = localTimeOf(time, zone);
  const reading = readLocalTime(text, zone);
  if (reading?.kind !== "repeated") return { text, side: null };
  return { text, side: time < reading.later ? "earlier" : "later" };
}

/** Null while the time is incomplete, or its question is unanswered. */
export function instantOf({ text, side }: TimeDraft, zone: string): Date | null {
  const reading = readLocalTime(text, zone);
  if (reading?.kind === "exact") return reading.at;
  return reading && side && reading[side];
}

/** Keeps either the instants, or the times on the wall. An answer given for another zone is forgotten. */
export function withZone(draft: EventDraft, timeZone: string, keep: "instants" | "wall"): EventDraft {
  const move = (time: TimeDraft): TimeDraft => {
    const instant = keep === "instants" && instantOf(time, draft.timeZone);
    return instant ? timeDraftOf(instant, timeZone) : { text: time.text, side: null };
  };
  return { ...draft, timeZone, start: move(draft.start), stop: move(draft.stop) };
}

/** The details, unless something is missing. What else may be wrong with them is the server's to say. */
export function readDraft(draft: EventDraft): { details: EventDetails | null; errors: FieldErrors } {
  const { title, timeZone } = draft;
  const errors: FieldErrors = title.trim() ? {} : { title: "Enter a title." };
  const [start, stop] = (["start", "stop"] as const).map((field) => {
    const instant = instantOf(draft[field], timeZone);
    const isComplete = readLocalTime(draft[field].text, timeZone) !== null;
    if (!instant) errors[field] = isComplete ? "Say below which time you mean." : "Enter a date and a time.";
    return instant?.toISOString();
  });
  if (!start || !stop || errors.title) return { details: null, errors };
  const minutes = {
    leadInMinutes: Number(draft.leadInMinutes),
    overrunMinutes: Number(draft.overrunMinutes),
  };
  return { details: { title, timeZone, start, stop, ...minutes }, errors };
}
