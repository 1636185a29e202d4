import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/format";
import { Progress } from "@/components/ui/progress";
import type { Counts } from "@/lib/changes/counts";
import { TARGET_ORDER, TARGET_STATUSES } from "./change-status";

/** "18 confirmed, 2 failed". */
export function describeCounts(counts: Counts): string {
  const shares = TARGET_ORDER.filter((status) => counts[status] > 0);
  return shares.map((status) => `${formatNumber(counts[status])} ${status}`).join(", ") || "Nothing to write";
}

export function ChangeProgress({
  label,
  counts,
  className,
}: {
  label: string;
  counts: Counts;
  className?: string;
}): ReactNode {
  const ended = TARGET_ORDER.filter((status) => status !== "pending");
  const shares = ended.map((status) => ({ tone: TARGET_STATUSES[status].tone, value: counts[status] }));
  return <Progress label={label} value={shares} max={counts.total} className={className} />;
}
