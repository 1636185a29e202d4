import type { ReactNode } from "react";
import { getHealthHistory, HISTORY_DAYS } from "@/lib/system/history";
import type { ViewProps } from "../view-props";
import { SlotCharts } from "./slot-charts";
import { SlotsCard } from "./slots-card";
import { StatusCard } from "./status-card";

export async function HealthView({
  olt,
  system: { slots, status },
  barred,
  query,
}: ViewProps): Promise<ReactNode> {
  const chosen = slots.find(({ slot }) => String(slot) === query.slot) ?? slots[0];
  const days = query.days === String(HISTORY_DAYS) ? HISTORY_DAYS : 1;
  const history = chosen && (await getHealthHistory({ name: olt.name, slot: chosen.slot, days }));
  // "All is well" is not said on the word of an ISAM that has since gone away.
  const isCurrent = !olt.unreachable && !olt.paused && olt.isam?.startProgress === null;
  return (
    <>
      {status && (status.length > 0 || isCurrent) && <StatusCard bits={status} barred={barred} />}
      {chosen && history && (
        <>
          <SlotsCard olt={olt.name} slots={slots} chosen={chosen.slot} days={query.days} barred={barred} />
          <SlotCharts olt={olt.name} slot={chosen} history={history} days={days} />
        </>
      )}
    </>
  );
}
