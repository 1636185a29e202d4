"use client";

import type { ReactNode } from "react";
import { cancelChangeAction } from "@/app/(console)/activity/actions";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";

interface Props {
  open: boolean;
  onClose: () => void;
  change: { id: string; summary: string };
  /** What cancelling it will do. */
  children?: ReactNode;
}

export function CancelDialog({ change, children, ...dialog }: Props): ReactNode {
  return (
    <ConfirmDialog
      {...dialog}
      danger
      title="Cancel this change?"
      confirmLabel="Cancel change"
      dismissLabel="Keep it"
      action={() => cancelChangeAction(change.id)}
    >
      <p className="font-medium text-ink">{change.summary}</p>
      {children && <p>{children}</p>}
    </ConfirmDialog>
  );
}
