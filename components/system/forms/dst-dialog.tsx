import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { SelectField } from "@/components/ui/field";
import { ASAM_OBJECTS, editableIn, type AsamRow } from "@/lib/mib/asam/tables";
import type { DstTable } from "@/lib/system/change/system-write";
import { zoneName } from "@/lib/system/words";
import type { SystemDialogProps } from "../view-props";
import { useDraft, zoneOptions } from "./use-draft";

const KINDS = {
  dstRules: { action: "put-dst-rule", noun: "rule", columns: "grid-cols-[3fr_3fr_3fr_2fr_2fr]" },
  dstDates: { action: "put-dst-dates", noun: "dates", columns: "grid-cols-2" },
} as const;

/** A new rule starts as the commonest one, where the MIB's defaults would begin and end on the same day. */
const USUAL_RULE: AsamRow = {
  asamDstConfStartWeek: "last",
  asamDstConfStartMonth: "march",
  asamDstConfStartHour: 2,
  asamDstConfEndWeek: "last",
  asamDstConfEndMonth: "october",
  asamDstConfEndHour: 3,
};

/** Edits the row for the zone in `subject`, or without one adds a row. */
export function DstDialog({
  table,
  olt,
  system,
  subject,
  onClose,
}: SystemDialogProps & { table: DstTable }): ReactNode {
  const { action, noun, columns } = KINDS[table];
  const names = editableIn(table);
  const rows = system[table] ?? [];
  const [edited] = useState(rows.find(({ zone }) => String(zone) === subject));
  const [zone, setZone] = useState(edited?.zone ?? Number(system.scalars.timeZoneOffset ?? 0));
  const blank = Object.fromEntries(
    names.map((name) => [name, USUAL_RULE[name] ?? ASAM_OBJECTS[name].initial ?? ""]),
  );
  const { values, field } = useDraft({ ...blank, ...edited?.values });
  const replaces = !edited && rows.some((row) => row.zone === zone);
  return (
    <ChangeDialog
      open
      wide
      onClose={onClose}
      title={
        edited ? `Edit the daylight-saving ${noun} for ${zoneName(zone)}` : `Add daylight-saving ${noun}`
      }
      request={names.every((name) => values[name] !== "") ? { action, olt, zone, values } : null}
      submitLabel={edited ? "Apply" : replaces ? "Replace" : "Add"}
    >
      {!edited && (
        <SelectField
          name="zone"
          label="Time zone"
          hint={
            replaces
              ? `This replaces the ${noun} that the zone has.`
              : "The ISAM follows only the row for its own zone."
          }
          options={zoneOptions(zone)}
          value={zone}
          onChange={({ target }) => setZone(Number(target.value))}
        />
      )}
      <div className={`grid gap-x-3 gap-y-4 ${columns}`}>
        {names.map((name) => field(name, { bare: true }))}
      </div>
    </ChangeDialog>
  );
}
