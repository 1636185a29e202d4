"use client";

import { useState, type ReactNode } from "react";
import { listEntriesAction, listPlacementOptionsAction } from "@/app/(console)/channels/actions";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { TextField } from "@/components/ui/field";
import { usePanel } from "@/components/ui/panel";
import { useLoaded } from "@/components/ui/use-loaded";
import { numberIn } from "./drafts";
import { EntryFields } from "./entry-fields";
import { OltPicker, placementsOf, type Ticked } from "./olt-picker";

/** Opens on the panel `add-channel`, whose subject is an OLT to start with. */
export function AddChannelDialog(): ReactNode {
  const { panel, subject, close } = usePanel();
  return panel === "add-channel" && <AddChannel olt={subject} onClose={close} />;
}

function AddChannel({ olt, onClose }: { olt: string | null; onClose: () => void }): ReactNode {
  const { value: options, standIn } = useLoaded(listPlacementOptionsAction);
  const { value: entries } = useLoaded(listEntriesAction);
  const [entry, setEntry] = useState({ name: "", number: "", premium: true });
  const [address, setAddress] = useState("");
  const [ticked, setTicked] = useState<Ticked>(new Map(olt ? [[olt, {}]] : []));
  const { name, premium } = entry;
  const choice = { options: options ?? [], premium, ticked };
  const known = entries?.find((one) => one.address === address.trim());
  const isComplete = options && entries && name.trim() !== "" && address.trim() !== "" && !known;
  const number = numberIn(entry.number);

  return (
    <ChangeDialog
      open
      wide
      onClose={onClose}
      title="Add channel"
      description="Tick the OLTs that should carry it, or none to add it to the catalogue only."
      submitLabel="Add channel"
      prompt="Give the channel a name and an address of its own."
      fieldErrors={
        known && { address: `${known.name} has this address. Place it on OLTs from its own page.` }
      }
      request={
        isComplete
          ? { action: "place-channel", address, name, number, premium, placements: placementsOf(choice) }
          : null
      }
    >
      <EntryFields text={entry} onChange={setEntry}>
        <TextField
          name="address"
          label="Address"
          hint="Its multicast group, such as 239.1.2.3. It cannot be changed later."
          autoComplete="off"
          mono
          value={address}
          onChange={(event) => {
            setAddress(event.target.value);
          }}
        />
      </EntryFields>
      {options ? <OltPicker {...choice} onChange={setTicked} /> : standIn}
    </ChangeDialog>
  );
}
