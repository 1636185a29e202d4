import type { ReactNode } from "react";
import { TIME_FORMAT_NAMES } from "@/components/olts/words";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { formatNumber } from "@/components/ui/format";
import { Properties, Property } from "@/components/ui/properties";
import { RelativeTime } from "@/components/ui/relative-time";
import type { OltView } from "@/lib/inventory/olt-view";
import { LookBadge } from "./event-status";
import { judgeClock } from "./judge-clock";

/** For an OLT that has timed tables. */
export function ClockCard({ olt: { clock, timeFormatVerified, settings } }: { olt: OltView }): ReactNode {
  const { timeFormat, clockMarginSeconds } = settings;
  const look = judgeClock({ hasTimers: true, clock, timeFormatVerified, clockMarginSeconds });
  return (
    <Card
      title="The OLT's clock"
      description="The MIB shows no clock, so Lineup goes by when its own entries start and stop."
    >
      <Properties>
        <Property label="Time format">
          <span className="mr-2">{TIME_FORMAT_NAMES[timeFormat]}</span>
          <Badge tone={timeFormatVerified ? "good" : "neutral"} quiet={timeFormatVerified}>
            {timeFormatVerified ? "Verified" : "Unverified"}
          </Badge>
        </Property>
        <Property label="Last edge seen">
          {clock ? (
            <>
              <span className="mr-2">
                A {clock.edge}, <RelativeTime time={clock.at} />
              </span>
              <LookBadge look={look} />
            </>
          ) : (
            "None yet"
          )}
          <p className="mt-0.5 max-w-prose text-muted">{look.advice}</p>
        </Property>
        <Property label="Clock margin">
          {clockMarginSeconds === 0
            ? "None"
            : `${formatNumber(clockMarginSeconds)} s before and after each event`}
        </Property>
      </Properties>
    </Card>
  );
}
