import type { ReactNode } from "react";
import { formatCount } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import { PanelButton } from "@/components/ui/panel";
import { RelativeTime } from "@/components/ui/relative-time";
import type { OltView } from "@/lib/inventory/olt-view";
import { RepairOltDialog } from "./repair-olt-dialog";

/** Offers to rebuild each OLT that came back empty. The dialog outlasts the notice, which goes as the rows return. */
export function LostNotices({ olts, barred }: { olts: OltView[]; barred: string | undefined }): ReactNode {
  return (
    <>
      {olts.map(
        ({ name, configurationLostAt, soldCustomers, pendingTargets }) =>
          configurationLostAt && (
            <Notice
              key={name}
              tone="bad"
              title={`${name} came back without its configuration`}
              action={
                <PanelButton
                  panel="rebuild-olt"
                  subject={name}
                  variant="primary"
                  aria-label={`Rebuild ${name}`}
                  disabledReason={barred}
                >
                  Rebuild
                </PanelButton>
              }
            >
              Found empty <RelativeTime time={configurationLostAt} />. Lineup still has everything that was
              sold to its {formatCount(soldCustomers, "customer")}.{" "}
              {pendingTargets > 0 && `${formatCount(pendingTargets, "write is", "writes are")} pending.`}
            </Notice>
          ),
      )}
      {!barred && <RepairOltDialog />}
    </>
  );
}
