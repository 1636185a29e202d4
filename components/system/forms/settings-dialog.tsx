import type { ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { SETTING_GROUPS } from "@/lib/mib/asam/scalars";
import { cellsOf } from "@/lib/mib/asam/tables";
import { GROUPS, settingsIn } from "../setting-groups";
import type { SystemDialogProps } from "../view-props";
import { useDraft } from "./use-draft";

export function SettingsDialog({ olt, system: { scalars }, subject, onClose }: SystemDialogProps): ReactNode {
  const { changed, field } = useDraft(scalars);
  const group = GROUPS.find((name) => name === subject);
  if (!group) return null;
  return (
    <ChangeDialog
      open
      onClose={onClose}
      title={`${SETTING_GROUPS[group].title} on ${olt}`}
      request={cellsOf(changed).length > 0 ? { action: "set-system", olt, values: changed } : null}
      prompt="Change a setting to see what would be written."
      submitLabel="Apply"
      schedulable
    >
      {settingsIn(group, scalars).map((name) => field(name))}
    </ChangeDialog>
  );
}
