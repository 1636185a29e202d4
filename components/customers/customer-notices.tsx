import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { formatCount, formatList } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import { PanelButton } from "@/components/ui/panel";
import type { TargetView } from "@/lib/changes/list-targets";
import type { Verdict } from "@/lib/customers/channel-access";
import type { CustomerExplanation } from "@/lib/customers/explain-customer";
import { paths } from "@/lib/paths";

interface NoticesProps {
  customer: CustomerExplanation;
  /** What the newest change did to this customer. */
  latest: TargetView | undefined;
  /** Why the reader may not act. */
  barred: string | undefined;
}

/** What stands between this customer and what they bought, the most pressing first. */
export function CustomerNotices({ customer, latest, barred }: NoticesProps): ReactNode {
  const { olt, known, row, pending, waiting, portChange } = customer;
  const viewOlt = (
    <ButtonLink href={paths.olt(olt)} size="sm">
      View OLT
    </ButtonLink>
  );
  const state = row?.adminState ?? "unlocked";
  return (
    <>
      {!known && (
        <Notice
          tone="warn"
          title="Lineup does not know this customer"
          action={
            <PanelButton panel="adopt" size="sm" disabledReason={barred}>
              Adopt
            </PanelButton>
          }
        >
          Something else made this row on {olt} after Lineup adopted it. Lineup shows the row and leaves it
          alone until it is adopted.
        </Notice>
      )}
      {portChange && (
        <Notice
          tone="bad"
          title={`This port changed when ${olt} restarted, so writes to it are held`}
          action={
            <>
              <PanelButton panel="confirm-ports" size="sm" disabledReason={barred}>
                Confirm port
              </PanelButton>
              <PanelButton panel="move" size="sm" disabledReason={barred}>
                Remap
              </PanelButton>
            </>
          }
        >
          {portChange} Confirm that the customer is still behind this index, or remap them to the right one.
        </Notice>
      )}
      {known && customer.drift.length > 0 && (
        <DriftNotice customer={customer} latest={latest} barred={barred} />
      )}
      {waiting && (
        <Notice
          tone="warn"
          title={pending > 0 ? `${formatCount(pending, "change")} pending` : "Changes will have to wait"}
          action={viewOlt}
        >
          {waiting}
        </Notice>
      )}
      {state !== "unlocked" && (
        <Notice
          title={state === "locked" ? `Locked on ${olt}` : `Shutting down on ${olt}`}
          action={
            known && (
              <PanelButton panel="unlock" size="sm" disabledReason={barred}>
                Unlock
              </PanelButton>
            )
          }
        >
          {state === "locked"
            ? "This customer can watch nothing, whatever they have bought."
            : "This customer may finish what they are watching, but cannot tune to another channel."}
        </Notice>
      )}
    </>
  );
}

function DriftNotice({ customer, latest, barred }: NoticesProps): ReactNode {
  const { olt, drift, channels } = customer;
  const named = (verdict: Verdict): string =>
    formatList(channels.filter((channel) => channel.verdict === verdict).map(({ name }) => name)) ||
    "keys that no channel uses";
  const sentences = [
    drift.includes("missingRow") && `${olt} has no row for this customer, who can therefore watch nothing.`,
    drift.includes("missing") && `Paid for but closed: ${named("missing")}.`,
    drift.includes("extra") && `Open but not paid for: ${named("extra")}.`,
    drift.includes("settings") && "Its state or limits are not the wanted ones.",
    latest?.status === "failed" && `The last change failed. ${latest.detail ?? ""}`,
  ];
  return (
    <Notice
      tone={drift.includes("missing") || drift.includes("missingRow") ? "bad" : "warn"}
      title={`${olt} differs from what was sold`}
      action={
        <PanelButton panel="repair" size="sm" variant="primary" disabledReason={barred}>
          Repair
        </PanelButton>
      }
    >
      {sentences.filter(Boolean).join(" ")}
    </Notice>
  );
}
