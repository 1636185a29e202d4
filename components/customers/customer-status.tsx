import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import type { Look } from "@/components/ui/tone";
import type { CustomerView } from "@/lib/customers/customer-view";

export const DRIFT_LOOKS: Record<CustomerView["drift"][number], Look> = {
  missingRow: { label: "Not on the OLT", tone: "bad" },
  missing: { label: "Paid, cannot watch", tone: "bad" },
  extra: { label: "Watching unpaid", tone: "warn" },
  settings: { label: "Settings differ", tone: "warn" },
  unknownRow: { label: "Unknown to Lineup", tone: "warn" },
};

export const STATE_LABELS: Record<NonNullable<CustomerView["adminState"]>, string> = {
  unlocked: "Unlocked",
  locked: "Locked",
  shuttingDown: "Shutting down",
};

/** Everything out of the ordinary about a customer, or else that all is well. */
export function CustomerStatus({ customer, quiet }: { customer: CustomerView; quiet?: boolean }): ReactNode {
  const { drift, pending, adminState, portChange } = customer;
  const looks: Look[] = drift.map((kind) => DRIFT_LOOKS[kind]);
  if (portChange) looks.push({ label: "Port changed", tone: "warn" });
  if (pending > 0) looks.push({ label: "Pending", tone: "busy" });
  if (adminState && adminState !== "unlocked")
    looks.push({ label: STATE_LABELS[adminState], tone: "neutral" });
  if (looks.length === 0)
    return (
      <Badge tone="good" quiet={quiet}>
        In step
      </Badge>
    );
  return (
    <span className="inline-flex flex-wrap gap-1 align-middle">
      {looks.map(({ label, tone }) => (
        <Badge key={label} tone={tone}>
          {label}
        </Badge>
      ))}
    </span>
  );
}
