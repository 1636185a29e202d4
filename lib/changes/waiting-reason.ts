import type { Olt } from "@/lib/db/generated/client";
import { systemHoldOf, writeHoldOf, type HoldFacts } from "@/lib/inventory/write-hold";

/** Why this OLT's pending targets are not being written, or null if they are. */
export function waitingReason(
  olt: HoldFacts & Pick<Olt, "unreachableSince">,
  { isSystem } = { isSystem: false },
): string | null {
  const hold = isSystem ? systemHoldOf(olt) : writeHoldOf(olt);
  if (hold) return hold.reason;
  if (olt.unreachableSince === null) return null;
  return `${olt.name} does not answer. Its changes go on by themselves when it does.`;
}
