import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { formatCount, formatDuration } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Properties, Property } from "@/components/ui/properties";
import { RelativeTime } from "@/components/ui/relative-time";
import type { OltView } from "@/lib/inventory/olt-view";
import type { WriteHold } from "@/lib/inventory/write-hold";
import { paths } from "@/lib/paths";
import { SyncProgress } from "../sync-progress";

const HELD: Record<WriteHold["code"], string> = {
  paused: "until it is resumed",
  starting: "until it has started",
  "not-synced": "until a sync has adopted it",
  "no-mib": "it lacks the MIB",
  "bit-order": "until its bit order is corrected",
  restored: "until the restore is reviewed",
};

export function StatusCard({ olt }: { olt: OltView }): ReactNode {
  const minutes = olt.settings.syncIntervalMinutes;
  return (
    <Card title="Status">
      <Properties>
        <Property label="Connection">
          <Answering olt={olt} />
        </Property>
        <Property label="Cache">
          {olt.cachedAt ? (
            <>
              Read <RelativeTime time={olt.cachedAt} />
            </>
          ) : (
            "Empty"
          )}
        </Property>
        <Property label="Sync">
          {olt.sync ? <SyncProgress sync={olt.sync} /> : <LastSync olt={olt} />}
        </Property>
        <Property label="Schedule">
          {minutes > 0 ? `Every ${formatCount(minutes, "minute")}` : "On demand only"}
        </Property>
        <Property label="Writes">
          <Writes olt={olt} />
        </Property>
        <Property label="Pending">
          {olt.pendingTargets > 0 ? (
            <Link href={paths.activity({ olt: olt.name, status: "running" })}>
              {formatCount(olt.pendingTargets, "write")}
            </Link>
          ) : (
            "Nothing"
          )}
        </Property>
      </Properties>
    </Card>
  );
}

function State({ badge, children }: { badge: ReactNode; children: ReactNode }): ReactNode {
  return (
    <span className="flex flex-wrap items-center gap-x-2">
      {badge} <span className="text-muted">{children}</span>
    </span>
  );
}

function Answering({ olt: { unreachable, lastAnswerAt, paused } }: { olt: OltView }): ReactNode {
  const heard = lastAnswerAt ? (
    <>
      last heard <RelativeTime time={lastAnswerAt} />
    </>
  ) : (
    "never heard"
  );
  if (paused) return <State badge={<Badge>Not polled</Badge>}>{heard}</State>;
  if (unreachable) return <State badge={<Badge tone="bad">Not answering</Badge>}>{heard}</State>;
  if (!lastAnswerAt) return <Badge>Not known yet</Badge>;
  return <State badge={<Badge tone="good">Answering</Badge>}>{heard}</State>;
}

function LastSync({ olt: { lastSync } }: { olt: OltView }): ReactNode {
  if (!lastSync) return "None yet";
  const { status, startedAt, endedAt } = lastSync;
  return (
    <State badge={status === "ok" ? <Badge tone="good">Complete</Badge> : <Badge tone="bad">Failed</Badge>}>
      <RelativeTime time={endedAt} />
      {startedAt &&
        startedAt <= endedAt &&
        `, took ${formatDuration(endedAt.getTime() - startedAt.getTime())}`}
    </State>
  );
}

function Writes({ olt: { writeHold, unreachable } }: { olt: OltView }): ReactNode {
  if (writeHold) return <State badge={<Badge tone="warn">Held</Badge>}>{HELD[writeHold.code]}</State>;
  if (unreachable) return <State badge={<Badge tone="warn">Waiting</Badge>}>until it answers</State>;
  return <Badge tone="good">Allowed</Badge>;
}
