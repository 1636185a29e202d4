import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { CheckboxField } from "@/components/ui/field";
import { editableIn } from "@/lib/mib/asam/tables";
import { ANY_MAC, matchesAnyMac } from "@/lib/system/words";
import { isUnused } from "../mac-ranges";
import type { SystemDialogProps } from "../view-props";
import { useDraft } from "./use-draft";

const ENDS = editableIn("macFilters");

export function MacFilterDialog({
  olt,
  system: { macFilters },
  subject,
  onClose,
}: SystemDialogProps): ReactNode {
  const [row] = useState(macFilters.find(({ filter }) => String(filter) === subject));
  const range = row && !isUnused(row) ? row.values : {};
  const [isAny, setAny] = useState(matchesAnyMac(range));
  const draft = useDraft(matchesAnyMac(range) ? {} : range);
  if (!row) return null;
  const values = isAny ? ANY_MAC : draft.values;
  return (
    <ChangeDialog
      open
      onClose={onClose}
      title={`MAC filter ${row.filter} on ${olt}`}
      request={
        ENDS.every((name) => values[name])
          ? { action: "put-mac-filter", olt, filter: row.filter, values }
          : null
      }
      prompt="Give both ends of the range."
      submitLabel="Apply"
    >
      {!isAny && ENDS.map((name) => draft.field(name))}
      <CheckboxField
        name="any"
        label="Allow every address"
        hint="Writes the special range that turns the filter off."
        checked={isAny}
        onChange={({ target }) => setAny(target.checked)}
      />
    </ChangeDialog>
  );
}
