"use client";

import { Ban, Download, RotateCw, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { DownloadLink } from "@/components/ui/button";
import { PanelButton, usePanel } from "@/components/ui/panel";
import type { ChangeView } from "@/lib/changes/get-change";
import { paths } from "@/lib/paths";
import { CancelDialog } from "./cancel-dialog";
import { ChangeDialog } from "./change-dialog";

interface Props {
  change: ChangeView;
  /** Why the reader may not act. */
  barred: string | undefined;
}

export function ChangeActions({ change, barred }: Props): ReactNode {
  const { id, can, counts, endedAt } = change;
  return (
    <>
      <DownloadLink
        href={paths.changeResults(id)}
        disabledReason={counts.total === 0 ? "This change has no targets." : null}
      >
        <Download /> Download results
      </DownloadLink>
      {can.retry && (
        <PanelButton panel="retry" disabledReason={barred}>
          <RotateCw /> Retry failures
        </PanelButton>
      )}
      {!endedAt && (
        <PanelButton
          panel="cancel"
          disabledReason={barred ?? (can.cancel ? null : "This kind of change cannot be left half done.")}
        >
          <Ban /> Cancel change
        </PanelButton>
      )}
      <PanelButton panel="undo" disabledReason={barred ?? whyNotUndo(change)}>
        <Undo2 /> Undo
      </PanelButton>
      {!barred && <FollowUpDialogs change={change} />}
    </>
  );
}

function whyNotUndo({ can, status, counts }: ChangeView): string | null {
  if (can.undo) return null;
  if (status === "scheduled") return "This change has not started. Cancel it instead.";
  if (counts.total === counts.cancelled)
    return "This change altered no customer, so there is nothing to undo.";
  return "This kind of change cannot be undone. Ask for its opposite instead.";
}

function FollowUpDialogs({ change: { id, summary, status } }: { change: ChangeView }): ReactNode {
  const { panel, close } = usePanel();
  return (
    <>
      <ChangeDialog
        open={panel === "undo"}
        onClose={close}
        wide
        danger
        title="Undo this change"
        description="Reverses just what it did. Whatever a later change has named stays as it is."
        submitLabel="Undo"
        request={{ action: "undo", change: id }}
      />
      <ChangeDialog
        open={panel === "retry"}
        onClose={close}
        wide
        title="Retry the failures"
        description="Makes a new change of the targets that failed."
        submitLabel="Retry"
        request={{ action: "retry", change: id }}
      />
      <CancelDialog open={panel === "cancel"} onClose={close} change={{ id, summary }}>
        {status === "scheduled"
          ? "It will not start."
          : "It is taken back wherever it has not been sent to the OLT yet. What was written stays, and can be undone."}
      </CancelDialog>
    </>
  );
}
