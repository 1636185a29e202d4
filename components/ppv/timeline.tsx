import clsx from "clsx";
import NextLink from "next/link";
import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { TONE_FILL, TONE_TEXT } from "@/components/ui/tone";
import { paths } from "@/lib/paths";
import type { Calendar } from "@/lib/ppv/calendar";
import type { EventView } from "@/lib/ppv/event-view";
import { formatClock } from "@/lib/ppv/zoned-time";
import { readinessOf } from "./event-status";
import { layOutTimeline, percentAlong, type Placed, type Stretch } from "./lay-out-timeline";
import { NowLine } from "./now-line";

interface TimelineProps {
  events: EventView[];
  calendar: Calendar;
  zone: string;
  now: Date;
}

export function Timeline({ events, calendar: { from, to, ticks }, zone, now }: TimelineProps): ReactNode {
  const stretch = { from, to };
  return (
    <div className="relative [--names:7rem] lg:[--names:10rem]">
      <div className="h-9 border-b bg-subtle" />
      <div aria-hidden className="absolute inset-y-0 right-0 left-(--names)">
        {ticks.map(({ at, label }) => (
          <div
            key={at.getTime()}
            className={clsx("absolute bottom-0 border-l", label ? "top-0" : "top-9 border-line/50")}
            style={{ left: `${percentAlong(at, stretch)}%` }}
          >
            {label && (
              <span className="absolute top-1.5 left-1.5 text-[0.6875rem] whitespace-nowrap text-muted tabular-nums lg:text-xs">
                {label}
              </span>
            )}
          </div>
        ))}
        <NowLine stretch={stretch} renderedAt={now} />
      </div>
      <ul aria-label="Timeline" className="divide-y">
        {layOutTimeline(events, stretch).map(({ channel, name, lanes }) => (
          <li key={channel} className="flex py-1.5">
            <div className="w-(--names) shrink-0 pt-1 pr-2 pl-4 wrap-anywhere">
              <Link href={paths.channel(channel)} variant="quiet">
                {name}
              </Link>
            </div>
            <div className="min-w-0 flex-1">
              {lanes.map((lane, place) => (
                <div key={place} className="relative h-14">
                  {lane.map((item) => (
                    <Item key={item.event.id} item={item} stretch={stretch} zone={zone} />
                  ))}
                </div>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Item({
  item,
  stretch,
  zone,
}: {
  item: Placed<EventView>;
  stretch: Stretch;
  zone: string;
}): ReactNode {
  const { event, left, width, isFlipped } = item;
  const look = readinessOf(event);
  const isAmiss = look?.tone === "warn" || look?.tone === "bad";
  const fill = isAmiss ? TONE_FILL[look.tone] : event.phase === "over" ? "bg-faint" : TONE_FILL.busy;
  const times = `${formatClock(event.start, zone)}–${formatClock(event.stop, zone)}`;
  const between = (from: Date, to: Date): { left: string; width: string } => ({
    left: `${(100 * (percentAlong(from, stretch) - left)) / width}%`,
    width: `${(100 * (percentAlong(to, stretch) - percentAlong(from, stretch))) / width}%`,
  });
  return (
    <NextLink
      href={paths.ppvEvent(event.id)}
      prefetch={false}
      title={`${event.title}, ${times}`}
      className={clsx(
        "group absolute inset-y-0.5 flex flex-col justify-center rounded-sm -outline-offset-1",
        isFlipped ? "items-end" : "items-start",
      )}
      style={{ left: `${left}%`, width: `${width}%` }}
    >
      <span className="max-w-full truncate bg-surface px-0.5 font-medium group-hover:underline">
        {event.title}
      </span>
      <span className="relative my-0.5 h-2 w-full shrink-0">
        <span
          className={clsx("absolute inset-y-0 rounded-xs opacity-35", fill)}
          style={between(event.opensAt, event.closesAt)}
        />
        <span
          className={clsx("absolute inset-y-0 min-w-1 rounded-xs", fill)}
          style={between(event.start, event.stop)}
        />
      </span>
      <span className="max-w-full truncate bg-surface px-0.5 text-xs text-muted tabular-nums">
        <span className={clsx(isAmiss && ["font-medium", TONE_TEXT[look.tone]])}>{look?.label}</span> ·{" "}
        {times}
      </span>
    </NextLink>
  );
}
