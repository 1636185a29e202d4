import type { ChangeStatus, TargetStatus } from "@/lib/db/generated/enums";

export type Tally = Record<TargetStatus, number>;
export type Counts = Tally & { total: number };

export function emptyTally(): Tally {
  return { confirmed: 0, unchanged: 0, failed: 0, pending: 0, cancelled: 0 };
}

export function tallyOf(statuses: TargetStatus[]): Tally {
  const tally = emptyTally();
  for (const status of statuses) tally[status]++;
  return tally;
}

export function countsOf(parts: Tally[]): Counts {
  const sum = emptyTally();
  for (const part of parts)
    for (const status of Object.keys(sum) as TargetStatus[]) sum[status] += part[status];
  return { total: Object.values(sum).reduce((a, b) => a + b), ...sum };
}

export function statusOf({ total, pending, failed, cancelled }: Counts): ChangeStatus {
  if (pending > 0) return "running";
  if (cancelled > 0) return "cancelled";
  if (failed === 0) return "confirmed";
  return failed === total ? "failed" : "partial";
}
