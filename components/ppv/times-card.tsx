import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { RelativeTime } from "@/components/ui/relative-time";
import type { EventView } from "@/lib/ppv/event-view";
import { formatClock } from "@/lib/ppv/zoned-time";
import { ExtendButtons } from "./extend-buttons";
import { Zoned } from "./zoned";

export function TimesCard({ event, barred }: { event: EventView; barred: string | undefined }): ReactNode {
  const { id, phase, timeZone: zone, start, stop, opensAt, closesAt, leadInMinutes, overrunMinutes } = event;
  const edges = [
    { label: "Start", time: start, moves: opensAt, verb: "Opening", margin: leadInMinutes, noun: "lead-in" },
    { label: "Stop", time: stop, moves: closesAt, verb: "Closing", margin: overrunMinutes, noun: "overrun" },
  ];
  return (
    <Card
      title={`Times in ${zone.replaceAll("_", " ")}`}
      actions={<ExtendButtons event={id} stop={stop} barred={barred} />}
      flush
    >
      <dl className="grid grid-cols-2 divide-x">
        {edges.map(({ label, time, moves, verb, margin, noun }) => (
          <div key={label} className="flex flex-col gap-0.5 px-4 py-3">
            <dt className="text-xs text-muted">{label}</dt>
            <dd className="text-base font-medium">
              <Zoned time={time} zone={zone} />
            </dd>
            {phase !== "cancelled" && (
              <dd className="text-xs text-muted">
                {verb} at {formatClock(moves, zone)}, <RelativeTime time={moves} />
                {margin > 0 && `, with ${margin} min of ${noun}`}
              </dd>
            )}
          </div>
        ))}
      </dl>
    </Card>
  );
}
