import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/format";
import { Progress } from "@/components/ui/progress";
import type { OltView } from "@/lib/inventory/olt-view";
import type { SyncProgress as Running } from "@/lib/inventory/sync/progress";

const PHASES: Record<Running["phase"], string> = {
  probe: "Asking what it is",
  interfaces: "Reading interfaces",
  channels: "Reading channels",
  customers: "Reading customers",
  timed: "Reading timed entries",
  store: "Comparing with what was sold",
};

export function SyncProgress({ sync }: { sync: NonNullable<OltView["sync"]> }): ReactNode {
  const { rows = 0, expected = null } = sync.status === "running" ? sync : {};
  return (
    <div className="flex flex-col gap-1">
      <p className="flex justify-between gap-4">
        {sync.status === "running" ? PHASES[sync.phase] : "Waiting for its turn"}
        <span className="text-muted tabular-nums">
          {rows > 0 && formatNumber(rows)}
          {rows > 0 && expected !== null && expected >= rows && ` of about ${formatNumber(expected)}`}
        </span>
      </p>
      <Progress label="Sync" value={expected ? Math.min(rows, expected) : undefined} max={expected ?? 1} />
    </div>
  );
}
