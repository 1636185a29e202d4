import type { Cause } from "./kinds";

const HOUR_MS = 3_600_000;
/** How long before or after a denial something may lie, and still be its likely cause. */
export const LIKELY_WITHIN_MS = { revoked: 24 * HOUR_MS, opens: 24 * HOUR_MS, closed: 6 * HOUR_MS };

export interface DenialFacts {
  /** Times are in milliseconds since 1970. */
  at: number;
  isKnown: boolean;
  /** Locked or shutting down, as sold and as the OLT has it. */
  isLocked: { wanted: boolean; observed: boolean };
  hasPendingChange: boolean;
  /** The OLT lacks a bit that was paid for, or the whole row. */
  lacksPaidKey: boolean;
  revokedAt: number | null;
  orders: { opensAt: number; closesAt: number }[];
}

/** The likely cause. The trap names no channel, so this goes by the customer's state alone. */
export function diagnose(facts: DenialFacts): Cause {
  const { at, isLocked, revokedAt, orders } = facts;
  if (!facts.isKnown) return "unknown-customer";
  if (isLocked.wanted && isLocked.observed) return "locked";
  if (facts.hasPendingChange) return "change-pending";
  if (isLocked.observed) return "locked";
  if (facts.lacksPaidKey) return "missing-entitlement";

  const candidates: { cause: Cause; gap: number; within: number }[] = orders.flatMap(
    ({ opensAt, closesAt }) => [
      { cause: "ppv-not-started", gap: opensAt - at, within: LIKELY_WITHIN_MS.opens },
      { cause: "ppv-ended", gap: at - closesAt, within: LIKELY_WITHIN_MS.closed },
    ],
  );
  // A revoke is confirmed a moment after it bites, so the denial may come first.
  if (revokedAt !== null)
    candidates.push({
      cause: "recently-revoked",
      gap: Math.max(0, at - revokedAt),
      within: LIKELY_WITHIN_MS.revoked,
    });
  const [nearest] = candidates
    .filter(({ gap, within }) => gap >= 0 && gap <= within)
    .sort((a, b) => a.gap - b.gap);
  return nearest?.cause ?? "not-subscribed";
}
