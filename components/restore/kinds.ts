import type { DriftItemKind } from "@/lib/entitlements/list-drift";

/** The OLT has more than the backup, or other values. Adopting these closes no channel and removes no row. */
export const ADDED_SINCE: DriftItemKind[] = [
  "extra",
  "unknown-row",
  "settings",
  "unknown-channel",
  "channel-settings",
];

/** The backup has more than the OLT: taken away since, or sold and never written. */
export const GONE_SINCE: DriftItemKind[] = ["missing", "missing-row", "missing-channel"];

export function countOf(drift: Record<DriftItemKind, number>, kinds: DriftItemKind[]): number {
  return kinds.reduce((sum, kind) => sum + drift[kind], 0);
}
