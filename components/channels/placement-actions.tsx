import { Lock, LockOpen, Pencil, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { PanelButton } from "@/components/ui/panel";
import type { ChannelPlacement, ChannelView } from "@/lib/catalog/get-channel";

type Placed = Pick<ChannelPlacement, "wanted" | "observed">;

/** By either side's word, so that a state set behind Lineup's back can be undone from here too. */
function statesOf({ wanted, observed }: Placed): string[] {
  return [wanted.adminState ?? "unlocked", observed?.adminState ?? wanted.adminState ?? "unlocked"];
}
const canLock = (placed: Placed): boolean => statesOf(placed).some((state) => state !== "locked");
const canUnlock = (placed: Placed): boolean => statesOf(placed).some((state) => state !== "unlocked");

/** For one OLT's row. `barred` is why this user may do none of it. */
export function PlacementActions({
  olt,
  barred,
  ...placed
}: Placed & { olt: string; barred?: string }): ReactNode {
  const button = (panel: string, label: string, icon: ReactNode): ReactNode => (
    <PanelButton
      panel={panel}
      subject={olt}
      variant="ghost"
      size="icon"
      aria-label={label}
      title={barred ? undefined : label}
      disabledReason={barred}
    >
      {icon}
    </PanelButton>
  );
  return (
    <span className="-mr-2 flex justify-end">
      {canUnlock(placed) && button("unlock", `Unlock on ${olt}`, <LockOpen />)}
      {canLock(placed) && button("lock", `Lock on ${olt}`, <Lock />)}
      {button("settings", `Edit on ${olt}`, <Pencil />)}
      {button("remove", `Remove from ${olt}`, <Trash2 />)}
    </span>
  );
}

export function FleetActions({ channel, barred }: { channel: ChannelView; barred?: string }): ReactNode {
  const { placements, absentFrom } = channel;
  const idle = barred ?? (placements.length === 0 ? "No OLT carries this channel." : undefined);
  const nowhere = placements.length === 0 ? "No OLT has been synced yet." : "Every synced OLT carries it.";
  return (
    <>
      <PanelButton
        panel="lock"
        size="sm"
        disabledReason={idle ?? (placements.some(canLock) ? null : "It is locked everywhere.")}
      >
        Lock all
      </PanelButton>
      <PanelButton
        panel="unlock"
        size="sm"
        disabledReason={idle ?? (placements.some(canUnlock) ? null : "It is unlocked everywhere.")}
      >
        Unlock all
      </PanelButton>
      <PanelButton panel="remove" size="sm" disabledReason={idle}>
        Remove from all
      </PanelButton>
      <PanelButton
        panel="place"
        size="sm"
        disabledReason={barred ?? (absentFrom.length === 0 ? nowhere : null)}
      >
        <Plus /> Place on OLTs
      </PanelButton>
    </>
  );
}
