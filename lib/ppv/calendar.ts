import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { dateOf, formatClock, formatDay, inZone } from "./zoned-time";

const HOUR_MS = 3_600_000;
const HOURS_BETWEEN_LABELS = 3;

export const calendarDate = z.iso
  .date({ error: "Give a date such as 2030-05-18.", abort: true })
  .refine((date) => date >= "1971" && date < "9000", "Must be in the years 1971 to 8999.");

export interface Calendar {
  from: Date;
  to: Date;
  /** Each hour of a day, or each day of a week. */
  ticks: { at: Date; label: string | null }[];
  /** The first dates of the stretches before and after. */
  previous: string;
  next: string;
}

export function dateIn(zone: string, time: Date): string {
  return inZone(time, zone).toPlainDate().toString();
}

/** Not always midnight: some zones change their clocks then. */
export function startOfDay(date: string, zone: string, daysLater = 0): Date {
  return dateOf(Temporal.PlainDate.from(date).add({ days: daysLater }).toZonedDateTime(zone));
}

/** One day or seven from `date`, as long as they really are in that zone. */
export function calendarOf({ date, days, zone }: { date: string; days: 1 | 7; zone: string }): Calendar {
  const [from, to] = [startOfDay(date, zone), startOfDay(date, zone, days)];
  const first = Temporal.PlainDate.from(date);
  const ticks =
    days === 1
      ? hourTicks(from, to, zone)
      : Array.from({ length: days }, (_, day) => startOfDay(date, zone, day)).map((at) => ({
          at,
          label: formatDay(at, zone, { year: false }),
        }));
  return {
    from,
    to,
    ticks,
    previous: first.subtract({ days }).toString(),
    next: first.add({ days }).toString(),
  };
}

function hourTicks(from: Date, to: Date, zone: string): Calendar["ticks"] {
  const hours = Math.ceil((to.getTime() - from.getTime()) / HOUR_MS);
  return Array.from({ length: hours }, (_, hour) => {
    const at = new Date(from.getTime() + hour * HOUR_MS);
    const isLabelled = inZone(at, zone).hour % HOURS_BETWEEN_LABELS === 0;
    return { at, label: isLabelled ? formatClock(at, zone) : null };
  });
}
