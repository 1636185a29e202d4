import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { OltView } from "@/lib/inventory/olt-view";
import { FeatureList } from "../feature-list";
import { DeviceCard } from "./device-card";
import { DriftCard } from "./drift-card";
import { FirstGrantNotice } from "./first-grant-notice";
import { StatusCard } from "./status-card";

export function SummaryTab({ olt }: { olt: OltView }): ReactNode {
  const enforceWaits = olt.settings.driftPolicy === "enforce" && olt.root !== null && !olt.bitOrderProven;
  return (
    <>
      <FirstGrantNotice olt={olt} />
      {enforceWaits && (
        <Notice title="Enforcing has not begun">
          Lineup mends drift by itself only once a grant or a revoke has shown this OLT&apos;s bit order.
          Until then drift is reported.
        </Notice>
      )}
      <div className="grid gap-5 lg:grid-cols-2">
        <StatusCard olt={olt} />
        {olt.root && <DriftCard olt={olt} />}
        {olt.system && <DeviceCard olt={olt} system={olt.system} />}
        {olt.features && (
          <Card title="Optional groups" flush>
            <FeatureList features={olt.features} overrides={olt.settings.features} />
          </Card>
        )}
      </div>
    </>
  );
}
