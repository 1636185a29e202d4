"use client";

import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { TextField } from "@/components/ui/field";
import { formatCount } from "@/components/ui/format";
import type { PackageView } from "@/lib/catalog/read-packages";
import { ChannelPicker } from "./channel-picker";
import { PackageEffects } from "./package-effects";

export function EditPackageDialog({ view, onClose }: { view: PackageView; onClose: () => void }): ReactNode {
  // As it was on opening, so that only what was edited here is sent.
  const [before] = useState(view);
  const [name, setName] = useState(before.name);
  const [channels, setChannels] = useState(before.channels);
  const losesSome = before.channels.some((address) => !channels.includes(address));
  const edit = {
    ...(name.trim() !== before.name && { name }),
    ...((losesSome || channels.length > before.channels.length) && { channels }),
  };
  return (
    <ChangeDialog
      open
      wide
      schedulable
      onClose={onClose}
      title={`Edit ${before.name}`}
      description={
        before.subscribers > 0
          ? `A change of channels reaches its ${formatCount(before.subscribers, "subscriber")}.`
          : "It has no subscribers."
      }
      submitLabel="Save"
      danger={losesSome && before.subscribers > 0}
      prompt="Change the name or the channels."
      request={
        Object.keys(edit).length > 0 ? { action: "edit-package", package: before.name, ...edit } : null
      }
    >
      <TextField
        name="name"
        label="Name"
        autoComplete="off"
        value={name}
        onChange={(event) => {
          setName(event.target.value);
        }}
      />
      <ChannelPicker chosen={channels} onChange={setChannels} />
      {edit.channels && before.subscribers > 0 && <PackageEffects name={before.name} channels={channels} />}
    </ChangeDialog>
  );
}
