"use client";

import { useState, type ReactNode } from "react";
import { listPlacementOptionsAction } from "@/app/(console)/channels/actions";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { useLoaded } from "@/components/ui/use-loaded";
import type { ChannelDialogProps } from "./dialog-props";
import { OltPicker, placementsOf, type Ticked } from "./olt-picker";

export function PlaceDialog({ channel, olt, onClose }: ChannelDialogProps): ReactNode {
  const { address, premium } = channel;
  const { value: all, standIn } = useLoaded(listPlacementOptionsAction);
  const [ticked, setTicked] = useState<Ticked>(new Map(olt ? [[olt, {}]] : []));
  const carriers = new Set(channel.placements.map((placement) => placement.olt));
  const choice = { options: all?.filter((option) => !carriers.has(option.olt)) ?? [], premium, ticked };
  const placements = placementsOf(choice);
  return (
    <ChangeDialog
      open
      wide
      onClose={onClose}
      title={`Place ${channel.name} on OLTs`}
      description={channel.packages.length > 0 && "Subscribers of its packages on those OLTs get it at once."}
      submitLabel="Place"
      prompt="Tick the OLTs that should carry it."
      request={placements.length > 0 ? { action: "place-channel", address, placements } : null}
    >
      {all ? <OltPicker {...choice} onChange={setTicked} /> : standIn}
    </ChangeDialog>
  );
}
