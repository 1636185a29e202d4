import { Temporal } from "temporal-polyfill";

// Between the clock on a wall somewhere and instants. Pure, so that forms can use it too.

const LOCAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/;

export type Side = "earlier" | "later";

/** What a wall-clock time can mean. Where the clocks change it has two readings, and only a person can choose. */
export type Reading = { kind: "exact"; at: Date } | ({ kind: "skipped" | "repeated" } & Record<Side, Date>);

/** `text` is as a `datetime-local` input gives it. Null if it is no date and time. */
export function readLocalTime(text: string, zone: string): Reading | null {
  const plain = parseLocalTime(text);
  if (!plain) return null;
  const earlier = plain.toZonedDateTime(zone, { disambiguation: "earlier" });
  const later = plain.toZonedDateTime(zone, { disambiguation: "later" });
  if (earlier.equals(later)) return { kind: "exact", at: dateOf(earlier) };
  const kind = earlier.toPlainDateTime().equals(plain) ? "repeated" : "skipped";
  return { kind, earlier: dateOf(earlier), later: dateOf(later) };
}

function parseLocalTime(text: string): Temporal.PlainDateTime | null {
  try {
    return LOCAL_TIME.test(text) ? Temporal.PlainDateTime.from(text) : null;
  } catch {
    return null;
  }
}

export function inZone(time: Date, zone: string): Temporal.ZonedDateTime {
  return Temporal.Instant.fromEpochMilliseconds(time.getTime()).toZonedDateTimeISO(zone);
}

export function dateOf(time: Temporal.ZonedDateTime): Date {
  return new Date(time.epochMilliseconds);
}

/** For a `datetime-local` input. Seconds appear only where there are some. */
export function localTimeOf(time: Date, zone: string): string {
  const plain = inZone(time, zone).toPlainDateTime();
  return plain.toString({ smallestUnit: plain.second === 0 ? "minute" : "second" });
}

/** "19:45", or "19:45:30". */
export function formatClock(time: Date, zone: string): string {
  return localTimeOf(time, zone).split("T")[1] ?? "";
}

/** "Sat 18 May 2030". */
export function formatDay(time: Date, zone: string, { year = true } = {}): string {
  const parts = { weekday: "short", day: "numeric", month: "short", timeZone: zone } as const;
  return time.toLocaleDateString("en-GB", { ...parts, year: year ? "numeric" : undefined }).replace(",", "");
}

/** "UTC+01:00", or "UTC". */
export function formatOffset(time: Date, zone: string): string {
  const { offset } = inZone(time, zone);
  return offset === "+00:00" ? "UTC" : `UTC${offset}`;
}

/** "18:45 UTC", with the day where it is not the zone's. */
export function formatUtcBeside(time: Date, zone: string): string {
  const isSameDay = formatDay(time, zone) === formatDay(time, "UTC");
  return `${isSameDay ? "" : `${formatDay(time, "UTC", { year: false })}, `}${formatClock(time, "UTC")} UTC`;
}
