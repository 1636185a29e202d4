import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import type { EventView } from "@/lib/events/list-events";
import { paths } from "@/lib/paths";
import { RepairButton } from "./repair-button";

interface Step {
  label: string;
  href: string;
  writes?: boolean;
}

/** The action that fits a denial's cause, or an alarm. */
export function NextStep({ event, barred }: { event: EventView; barred: string | undefined }): ReactNode {
  if (event.clearedAt) return null;
  if (event.cause === "missing-entitlement") return <RepairButton id={event.id} barred={barred} />;
  const step = event.cause ? denialStep(event) : alarmStep(event);
  return (
    step && (
      <ButtonLink href={step.href} size="sm" disabledReason={step.writes ? barred : undefined}>
        {step.label}
      </ButtonLink>
    )
  );
}

function denialStep({ olt, onu, port, cause, hasRow }: EventView): Step | null {
  if (olt === null || onu === null || port === null) return null;
  const place = { olt, onu, port };
  switch (cause) {
    case "change-pending":
    case "recently-revoked":
      return { label: "See change", href: paths.customer(place, { tab: "history" }) };
    case "locked":
      return { label: "Unlock…", href: paths.customer(place, { panel: "unlock" }), writes: true };
    case "ppv-not-started":
    case "ppv-ended":
      return { label: "See order", href: paths.customer(place) };
    case "unknown-customer":
      if (hasRow) return { label: "Adopt…", href: paths.customer(place, { panel: "adopt" }), writes: true };
      return { label: "Add customer…", href: paths.customers({ olt, panel: "add-customer" }), writes: true };
    default:
      return { label: "Grant…", href: paths.customer(place, { panel: "grant" }), writes: true };
  }
}

function alarmStep({ type, olt, subject }: EventView): Step | null {
  if (type === "change-failed" && subject) return { label: "See change", href: paths.change(subject) };
  if (type === "ppv-not-armed") return { label: "See event", href: paths.ppvEvent(Number(subject)) };
  if (type === "configuration-lost" && olt) return { label: "Rebuild…", href: paths.drift({ olt }) };
  if (type === "olt-unreachable" && olt)
    return { label: "See connection", href: paths.olt(olt, { tab: "connection" }) };
  return null;
}
