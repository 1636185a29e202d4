"use client";

import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { formatCount } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import type { ChannelDialogProps } from "./dialog-props";
import { numberIn } from "./drafts";
import { EntryFields } from "./entry-fields";

export function EditDialog({ channel: current, onClose }: ChannelDialogProps): ReactNode {
  // As it was on opening, so that only what was edited here is sent.
  const [channel] = useState(current);
  const { address, placements } = channel;
  const [text, setText] = useState({
    name: channel.name === address ? "" : channel.name,
    number: `${channel.number ?? ""}`,
    premium: channel.premium,
  });
  const name = text.name.trim() || address;
  const number = numberIn(text.number) ?? null;
  const edit = {
    ...(name !== channel.name && { name }),
    ...(number !== channel.number && { number }),
    ...(text.premium !== channel.premium && { premium: text.premium }),
  };
  const watching = placements.reduce((sum, { holders, reach }) => sum + (holders === null ? reach : 0), 0);

  return (
    <ChangeDialog
      open
      onClose={onClose}
      title={`Edit ${channel.name}`}
      submitLabel="Save"
      danger={edit.premium === true && watching > 0}
      reach={edit.premium ? watching : 0}
      prompt="Change the name, the number or the kind."
      request={Object.keys(edit).length > 0 ? { action: "edit-channel", address, ...edit } : null}
    >
      <EntryFields text={text} onChange={setText} />
      {edit.premium !== undefined && placements.length > 0 && (
        <Notice tone="warn">
          {edit.premium
            ? `${formatCount(watching, "customer")} can watch it for free now. Those without a package that includes it lose it.`
            : `Every customer on ${formatCount(placements.length, "OLT")} will be able to watch it.`}
        </Notice>
      )}
    </ChangeDialog>
  );
}
