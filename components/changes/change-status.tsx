import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Look } from "@/components/ui/tone";
import type { ChangeSummary } from "@/lib/changes/get-change";
import type { TargetView } from "@/lib/changes/list-targets";

export const CHANGE_STATUSES: Record<ChangeSummary["status"], Look> = {
  scheduled: { label: "Scheduled", tone: "neutral" },
  running: { label: "Running", tone: "busy" },
  confirmed: { label: "Confirmed", tone: "good" },
  partial: { label: "Partly failed", tone: "warn" },
  failed: { label: "Failed", tone: "bad" },
  cancelled: { label: "Cancelled", tone: "neutral" },
};

export const TARGET_STATUSES: Record<TargetView["status"], Look> = {
  confirmed: { label: "Confirmed", tone: "good" },
  unchanged: { label: "Unchanged", tone: "neutral" },
  failed: { label: "Failed", tone: "bad" },
  pending: { label: "Pending", tone: "busy" },
  cancelled: { label: "Cancelled", tone: "neutral" },
};

export const TARGET_ORDER = ["confirmed", "unchanged", "failed", "pending", "cancelled"] as const;

/** A running change none of whose OLTs can be written to is not at work, and should not look it. */
export function lookOfChange({
  status,
  parts,
  held,
}: Pick<ChangeSummary, "status" | "parts" | "held">): Look {
  if (held) return { label: "Held", tone: "warn" };
  const open = parts.filter(({ counts }) => counts.pending > 0);
  const waits = status === "running" && open.length > 0 && open.every(({ waiting }) => waiting !== null);
  return waits ? { label: "Waiting", tone: "warn" } : CHANGE_STATUSES[status];
}

export function ChangeStatusBadge({
  change,
}: {
  change: Pick<ChangeSummary, "status" | "parts" | "held">;
}): ReactNode {
  const { label, tone } = lookOfChange(change);
  return <Badge tone={tone}>{label}</Badge>;
}

export function TargetStatusBadge({ status }: { status: TargetView["status"] }): ReactNode {
  const { label, tone } = TARGET_STATUSES[status];
  return <Badge tone={tone}>{label}</Badge>;
}
