"use client";

import type { ComponentProps, ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { usePanel } from "@/components/ui/panel";
import type { SystemDialogProps } from "../view-props";
import { DstDialog } from "./dst-dialog";
import { GenerateDialog } from "./generate-dialog";
import { MacFilterDialog } from "./mac-filter-dialog";
import { SettingsDialog } from "./settings-dialog";

type Plain = Pick<
  ComponentProps<typeof ChangeDialog>,
  "title" | "description" | "submitLabel" | "request" | "danger"
>;

/** Whichever of the System area's dialogs the URL has open. */
export function SystemDialogs(isam: Pick<SystemDialogProps, "olt" | "system">): ReactNode {
  const { panel, subject, close } = usePanel();
  const props = { ...isam, subject, onClose: close };
  switch (panel) {
    case "system-settings":
      return <SettingsDialog {...props} />;
    case "dst-rule":
      return <DstDialog {...props} table="dstRules" />;
    case "dst-dates":
      return <DstDialog {...props} table="dstDates" />;
    case "mac-filter":
      return <MacFilterDialog {...props} />;
    case "generate-support-file":
      return <GenerateDialog {...props} />;
    default: {
      const plain = plainDialog(panel, props);
      return plain && <ChangeDialog open onClose={close} {...plain} />;
    }
  }
}

/** Those with nothing to fill in. */
function plainDialog(panel: string | null, { olt, subject }: SystemDialogProps): Plain | null {
  const number = Number(subject ?? NaN);
  const oneOrAll = subject === null ? undefined : [number];
  switch (panel) {
    case "start-monitor":
      return {
        title: "Start the CPU monitor",
        description: "The board samples its CPU once a second, and keeps the last three minutes.",
        submitLabel: "Start",
        request: { action: "monitor-cpu", olt, running: true, slots: oneOrAll },
      };
    case "stop-monitor":
      return {
        title: "Stop the CPU monitor",
        description:
          "Its last figures stay, marked as stale, and the history gets no CPU load until it runs again.",
        submitLabel: "Stop",
        request: { action: "monitor-cpu", olt, running: false, slots: oneOrAll },
      };
    case "clear-status":
      return {
        title: "Clear the status",
        description:
          "This restores nothing. It clears the report, and the ISAM's alarm with it, so that the next one can be seen.",
        submitLabel: "Clear",
        request: { action: "clear-status", olt, bits: oneOrAll },
      };
    case "remove-dst-rule":
    case "remove-dst-dates":
      return {
        title: "Delete this row",
        submitLabel: "Delete",
        danger: true,
        request: { action: panel, olt, zone: number },
      };
    case "remove-mac-filter":
      return {
        title: "Delete this range",
        submitLabel: "Delete",
        danger: true,
        request: { action: panel, olt, filter: number },
      };
    case "clear-support-file":
      return {
        title: "Clear this file",
        description: "It is deleted from the ISAM's disk for good.",
        submitLabel: "Clear",
        danger: true,
        request: { action: panel, olt, session: number },
      };
    case "purge-support-files":
      return {
        title: "Purge all tech-support files",
        description: "Every file is deleted from the ISAM's disk for good, crash logs included.",
        submitLabel: "Purge",
        danger: true,
        request: { action: panel, olt },
      };
    default:
      return null;
  }
}
