import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { formatNumber } from "@/components/ui/format";
import type { Look } from "@/components/ui/tone";
import type { OrderState } from "@/lib/db/generated/enums";
import type { EventView, Phase } from "@/lib/ppv/event-view";

const PHASES: Record<Phase, Look> = {
  upcoming: { label: "Upcoming", tone: "neutral" },
  running: { label: "Running", tone: "busy" },
  over: { label: "Over", tone: "neutral" },
  cancelled: { label: "Cancelled", tone: "neutral" },
};

export const ORDER_STATES: Record<OrderState, Look> = {
  armed: { label: "Armed", tone: "good" },
  covered: { label: "Covered", tone: "good" },
  pending: { label: "Pending", tone: "warn" },
  failed: { label: "Failed", tone: "bad" },
  cancelled: { label: "Cancelled", tone: "neutral" },
};

/** The one thing most worth knowing about an event's orders. Null for a cancelled event. */
export function readinessOf({ phase, orders }: Pick<EventView, "phase" | "orders">): Look | null {
  const { total, failed, pending, opened, closed } = orders;
  if (phase === "cancelled") return null;
  if (total === 0) return { label: "No orders", tone: "neutral" };
  if (failed > 0) return { label: `${formatNumber(failed)} failed`, tone: "bad" };
  if (phase === "over") {
    if (closed < total) return { label: "Closing not confirmed", tone: "warn" };
    return opened < total
      ? { label: "Opening not confirmed", tone: "warn" }
      : { label: "Confirmed", tone: "good" };
  }
  if (pending > 0) return { label: `${formatNumber(pending)} pending`, tone: "warn" };
  if (phase === "upcoming") return { label: "Ready", tone: "good" };
  return opened < total ? { label: "Opening not confirmed", tone: "warn" } : { label: "Open", tone: "good" };
}

export function PhaseBadge({ phase }: { phase: Phase }): ReactNode {
  return <Badge tone={PHASES[phase].tone}>{PHASES[phase].label}</Badge>;
}

/** Quiet while all is well, so that the exceptions stand out. */
export function LookBadge({ look }: { look: Look | null }): ReactNode {
  return (
    look && (
      <Badge tone={look.tone} quiet={look.tone === "good" || look.tone === "neutral"}>
        {look.label}
      </Badge>
    )
  );
}
