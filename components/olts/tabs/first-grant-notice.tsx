import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { formatCount } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";

/** The next step on an OLT that is in step, until a write has proved its bit order. */
export function FirstGrantNotice({ olt }: { olt: OltView }): ReactNode {
  const { name, counts, condition, features, bitOrderProven } = olt;
  if (bitOrderProven || condition.code !== "ok" || !features?.conditionalAccess) return null;
  const next =
    counts.channels === 0
      ? { label: "Add a channel", href: paths.olt(name, { tab: "channels" }) }
      : {
          label: counts.customers === 0 ? "Add a customer" : "Choose a customer",
          href: paths.customers({ olt: name }),
        };
  return (
    <Notice
      title="Ready for a first grant"
      action={
        <ButtonLink href={next.href} size="sm" variant="primary">
          {next.label}
        </ButtonLink>
      }
    >
      Lineup has read {formatCount(counts.channels, "channel")} and{" "}
      {formatCount(counts.customers, "customer")}. Granting a premium channel shows whether writes work and
      the bit order is right.
    </Notice>
  );
}
