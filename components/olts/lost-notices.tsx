import type { ReactNode } from "react";
import { formatCount } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PanelButton } from "@/components/ui/panel";
import { RelativeTime } from "@/components/ui/relative-time";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";
import { RepairOltDialog } from "./repair-olt-dialog";

/** Offers to rebuild each OLT that came back empty. The dialog outlasts the notice, which goes as the rows return. */
export function LostNotices({ olts, barred }: { olts: OltView[]; barred: string | undefined }): ReactNode {
  return (
    <>
      {olts.map(
        ({ name, configurationLostAt, soldCustomers, pendingTargets, root, isam }) =>
          configurationLostAt && (
            <Notice
              key={name}
              tone="bad"
              title={
                isam?.dataLostAt
                  ? `${name} reports that it lost its configuration`
                  : `${name} came back without its configuration`
              }
              action={
                root !== null && (
                  <PanelButton
                    panel="rebuild-olt"
                    subject={name}
                    variant="primary"
                    aria-label={`Rebuild ${name}`}
                    disabledReason={barred}
                  >
                    Rebuild
                  </PanelButton>
                )
              }
            >
              {isam?.dataLostAt ? "Noticed" : "Found empty"} <RelativeTime time={configurationLostAt} />.
              Lineup still has everything that was sold to its {formatCount(soldCustomers, "customer")}.{" "}
              {pendingTargets > 0 && `${formatCount(pendingTargets, "write is", "writes are")} pending.`}{" "}
              {isam?.dataLostAt && (
                <>
                  When it is restored, its own settings included,{" "}
                  <Link href={paths.oltSystem(name)}>clear the report</Link>.
                </>
              )}
            </Notice>
          ),
      )}
      {!barred && <RepairOltDialog />}
    </>
  );
}
