import { Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { PanelButton } from "@/components/ui/panel";

interface Props {
  /** The dialogs are this panel, and the same after "remove-". */
  panel: string;
  subject: number;
  /** The row in words. */
  name: string;
  barred: string | undefined;
}

export function RowActions({ panel, subject, name, barred }: Props): ReactNode {
  const button = {
    subject: String(subject),
    variant: "ghost",
    size: "icon",
    disabledReason: barred,
  } as const;
  return (
    <span className="flex justify-end gap-1">
      <PanelButton {...button} panel={panel} aria-label={`Edit ${name}`}>
        <Pencil />
      </PanelButton>
      <PanelButton {...button} panel={`remove-${panel}`} aria-label={`Delete ${name}`}>
        <Trash2 />
      </PanelButton>
    </span>
  );
}
