"use client";

import { useState, type ReactNode } from "react";
import { listPlacementOptionsAction } from "@/app/(console)/channels/actions";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { useLoaded } from "@/components/ui/use-loaded";
import type { ChannelPlacement } from "@/lib/catalog/get-channel";
import { nextCircuit } from "@/lib/catalog/suggest";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { ChannelDialogProps } from "./dialog-props";
import { detailsOf, numberIn, PLACEMENT_FIELDS, textOf, type PlacementText } from "./drafts";
import { PlacementFields } from "./placement-fields";

export function SettingsDialog({
  channel,
  placement: { olt, wanted },
  onClose,
}: Omit<ChannelDialogProps, "olt"> & { placement: ChannelPlacement }): ReactNode {
  const { value: options, standIn } = useLoaded(listPlacementOptionsAction);
  const [typed, setTyped] = useState<Partial<PlacementText>>({});
  const option = options?.find((one) => one.olt === olt);
  const text = { ...textOf(wanted), ...typed };
  const altered = PLACEMENT_FIELDS.filter((field) => numberIn(text[field]) !== (wanted[field] ?? undefined));
  const emptied = altered.filter((field) => numberIn(text[field]) === undefined);
  const placements = [detailsOf(olt, Object.fromEntries(altered.map((field) => [field, text[field]])))];
  const path = { networkPort: numberIn(text.networkPort), vpi: numberIn(text.vpi) };
  const hasKey = channel.premium || wanted.key !== FREE_KEY;

  return (
    <ChangeDialog
      open
      wide
      onClose={onClose}
      title={`Edit ${channel.name} on ${olt}`}
      submitLabel="Save"
      prompt={emptied.length > 0 ? "Fill in the marked field." : "Change a setting first."}
      fieldErrors={Object.fromEntries(emptied.map((field) => [`placements.0.${field}`, "Enter a number."]))}
      request={
        altered.length > 0 && emptied.length === 0
          ? { action: "edit-channel", address: channel.address, placements }
          : null
      }
    >
      {option ? (
        <div className="flex flex-col gap-2">
          <PlacementFields
            position={0}
            ports={option.ports}
            premium={hasKey}
            keyPlaceholder=""
            text={text}
            onChange={(edit) => {
              setTyped({ ...typed, ...edit });
            }}
          />
          <p className="text-xs text-muted">
            The lowest free VCI on this port and VPI is {nextCircuit(option.suggestions, path).vci}.
            {hasKey && " Those who hold the channel get a new key's bit before the key is switched."}
          </p>
        </div>
      ) : (
        standIn
      )}
    </ChangeDialog>
  );
}
