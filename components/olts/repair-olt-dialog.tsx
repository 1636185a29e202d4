"use client";

import type { ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { usePanel } from "@/components/ui/panel";

/** Opens on `?panel=repair-olt` or `rebuild-olt`, with the OLT's name as the subject. They are one change. */
export function RepairOltDialog(): ReactNode {
  const { panel, subject, close } = usePanel();
  if (!subject || (panel !== "repair-olt" && panel !== "rebuild-olt")) return null;
  const verb = panel === "repair-olt" ? "Repair" : "Rebuild";
  return (
    <ChangeDialog
      open
      wide
      onClose={close}
      title={`${verb} ${subject}`}
      description="Reads every row afresh and writes what differs from what was sold: channels, customers, limits and entitlements. It also fills replaced hardware. Rows that Lineup does not know are left alone."
      submitLabel={verb}
      request={{ action: "repair-olt", olt: subject }}
    />
  );
}
