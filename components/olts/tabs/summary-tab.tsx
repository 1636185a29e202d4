import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import type { OltView } from "@/lib/inventory/olt-view";
import { FeatureList } from "../feature-list";
import { DeviceCard } from "./device-card";
import { DriftCard } from "./drift-card";
import { StatusCard } from "./status-card";

export function SummaryTab({ olt }: { olt: OltView }): ReactNode {
  return (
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
  );
}
