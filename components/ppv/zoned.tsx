import type { ReactNode } from "react";
import { formatClock, formatDay, formatOffset, formatUtcBeside } from "@/lib/ppv/zoned-time";

interface ZonedProps {
  time: Date;
  zone: string;
  /** Puts UTC on a line of its own, for a table. */
  stacked?: boolean;
}

/** A time in a chosen zone, with UTC beside it. */
export function Zoned({ time, zone, stacked = false }: ZonedProps): ReactNode {
  return (
    <time
      dateTime={time.toISOString()}
      title={`${zone} (${formatOffset(time, zone)})`}
      className="tabular-nums"
    >
      <span className="whitespace-nowrap">
        {formatDay(time, zone)}, {formatClock(time, zone)}
      </span>{" "}
      <span className={`text-xs whitespace-nowrap text-muted ${stacked ? "block" : "ml-1"}`}>
        {zone === "UTC" ? "UTC" : formatUtcBeside(time, zone)}
      </span>
    </time>
  );
}
