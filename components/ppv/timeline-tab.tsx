import { CalendarOff, ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { paths, type Query } from "@/lib/paths";
import { calendarOf, dateIn } from "@/lib/ppv/calendar";
import { listEventsDuring } from "@/lib/ppv/list-events";
import { formatDay, formatOffset } from "@/lib/ppv/zoned-time";
import { DateFilter } from "./date-filter";
import { EventTable } from "./event-table";
import type { ScheduleQuery } from "./schedule-query";
import { Timeline } from "./timeline";

export async function TimelineTab({
  query,
  zone,
}: {
  query: ScheduleQuery;
  zone: string;
}): Promise<ReactNode> {
  const now = new Date();
  const { span = "day", date = dateIn(zone, now) } = query;
  const calendar = calendarOf({ date, days: span === "week" ? 7 : 1, zone });
  const events = await listEventsDuring(calendar);
  const hrefWith = (changes: Query): string =>
    paths.ppv({ zone: query.zone, span: query.span, date: query.date, ...changes });
  const ends = [calendar.from, new Date(calendar.to.getTime() - 1)];
  const days = new Set(ends.map((time) => formatDay(time, zone)));
  const offsets = [...new Set(ends.map((time) => formatOffset(time, zone)))];

  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <ButtonLink
          href={hrefWith({ date: calendar.previous })}
          aria-label={`Previous ${span}`}
          className="px-2"
        >
          <ChevronLeft />
        </ButtonLink>
        <ButtonLink href={hrefWith({ date: calendar.next })} aria-label={`Next ${span}`} className="px-2">
          <ChevronRight />
        </ButtonLink>
        <ButtonLink href={hrefWith({ date: null })}>Today</ButtonLink>
        <DateFilter label="Go to" param="date" />
        <div className="ml-auto flex gap-1">
          <ButtonLink href={hrefWith({ span: null })} variant={span === "day" ? "secondary" : "ghost"}>
            Day
          </ButtonLink>
          <ButtonLink href={hrefWith({ span: "week" })} variant={span === "week" ? "secondary" : "ghost"}>
            Week
          </ButtonLink>
        </div>
      </div>
      <Card
        title={[...days].join(" to ")}
        description={
          offsets.length > 1
            ? `The clocks change, from ${offsets.join(" to ")}.`
            : `Times are in ${offsets.join("")}.`
        }
        flush
      >
        {events.length > 0 ? (
          <Timeline events={events} calendar={calendar} zone={zone} now={now} />
        ) : (
          <EmptyState
            icon={CalendarOff}
            title={`Nothing is on in this ${span}`}
            action={
              <ButtonLink href={paths.ppv({ tab: "list", zone: query.zone })}>See what is coming</ButtonLink>
            }
          >
            Each event appears here on its channel, with its lead-in and overrun.
          </EmptyState>
        )}
      </Card>
      {events.length > 0 && (
        <Card flush>
          <EventTable events={events} zone={zone} />
        </Card>
      )}
    </>
  );
}
