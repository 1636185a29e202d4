"use client";

import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { usePanel } from "@/components/ui/panel";
import type { CustomerPlace } from "@/lib/changes/selection";
import { namedInRequest, type Choice, type Good } from "./goods";
import { GoodsPicker } from "./goods-picker";

interface DialogsProps {
  place: CustomerPlace;
  goods: Good[];
}

/** The dialog that the URL's panel names, if any. */
export function CustomerDialogs({ place, goods }: DialogsProps): ReactNode {
  const { panel, subject, close } = usePanel();
  const customers = [place];
  const shared = { open: true, onClose: close };

  if (panel === "grant" && !subject) return <GrantDialog place={place} goods={goods} onClose={close} />;
  if (!subject) return null;
  switch (panel) {
    case "grant":
      return (
        <ChangeDialog
          {...shared}
          title="Grant channel"
          submitLabel="Grant"
          request={{ action: "grant", channels: [subject], customers }}
        />
      );
    case "revoke":
      return (
        <ChangeDialog
          {...shared}
          title="Revoke channel"
          submitLabel="Revoke"
          danger
          request={{ action: "revoke", channels: [subject], customers }}
        />
      );
    case "revoke-package":
      return (
        <ChangeDialog
          {...shared}
          title="Revoke package"
          submitLabel="Revoke"
          danger
          request={{ action: "revoke", packages: [subject], customers }}
        />
      );
    default:
      return null;
  }
}

function GrantDialog({ place, goods, onClose }: DialogsProps & { onClose: () => void }): ReactNode {
  const [chosen, setChosen] = useState<Choice[]>([]);

  return (
    <ChangeDialog
      open
      onClose={onClose}
      title="Grant channels or packages"
      submitLabel="Grant"
      prompt="Tick what to grant."
      request={
        chosen.length === 0 ? null : { action: "grant", ...namedInRequest(chosen), customers: [place] }
      }
    >
      <GoodsPicker goods={goods} chosen={chosen} onChange={setChosen} />
    </ChangeDialog>
  );
}
