"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { deleteChannelAction } from "@/app/(console)/channels/actions";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { formatList } from "@/components/ui/format";
import { usePanel } from "@/components/ui/panel";
import { toast } from "@/components/ui/toast";
import type { ChannelView } from "@/lib/catalog/get-channel";
import { paths } from "@/lib/paths";
import type { ChannelDialogProps } from "./dialog-props";
import { EditDialog } from "./edit-dialog";
import { PlaceDialog } from "./place-dialog";
import { SettingsDialog } from "./settings-dialog";
import { LockDialog, RemoveDialog, UnlockDialog } from "./state-dialogs";

/** The dialog that the URL's panel names, if any. Its subject is an OLT. */
export function ChannelDialogs({ channel }: { channel: ChannelView }): ReactNode {
  const { panel, subject, close } = usePanel();
  const props = { channel, olt: subject, onClose: close };
  const placement = channel.placements.find(({ olt }) => olt === subject);
  switch (panel) {
    case "edit":
      return <EditDialog {...props} />;
    case "place":
      return <PlaceDialog {...props} />;
    case "settings":
      return placement && <SettingsDialog channel={channel} placement={placement} onClose={close} />;
    case "lock":
      return <LockDialog {...props} />;
    case "unlock":
      return <UnlockDialog {...props} />;
    case "remove":
      return <RemoveDialog {...props} />;
    case "delete":
      return <DeleteDialog {...props} />;
    default:
      return null;
  }
}

function DeleteDialog({ channel: { address, name, packages }, onClose }: ChannelDialogProps): ReactNode {
  const router = useRouter();
  return (
    <ConfirmDialog
      open
      danger
      onClose={onClose}
      title={`Delete ${name} from the catalogue`}
      confirmLabel="Delete"
      action={() => deleteChannelAction(address)}
      onSuccess={() => {
        toast(`Deleted ${name}.`);
        router.replace(paths.channels());
      }}
    >
      <p>Its name and number are forgotten. Past changes and events keep their record of it.</p>
      {packages.length > 0 && <p>It is taken out of {formatList(packages)}.</p>}
    </ConfirmDialog>
  );
}
