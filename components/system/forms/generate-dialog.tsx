import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { SelectField, TextField } from "@/components/ui/field";
import { ASAM_OBJECTS } from "@/lib/mib/asam/tables";
import type { SystemDialogProps } from "../view-props";

export function GenerateDialog({
  olt,
  system: { slots, supportFiles },
  onClose,
}: SystemDialogProps): ReactNode {
  const boards = slots
    .filter(({ monitor }) => monitor !== "no-board")
    .map(({ slot, name }) => ({ value: String(slot), label: `${name} (${slot})` }));
  const [slot, setSlot] = useState(boards[0]?.value ?? "");
  const [typed, setTyped] = useState<string | null>(null);
  const file = typed ?? freeName(slot, supportFiles?.map((one) => one.file) ?? []);
  const slotField = {
    name: "slot",
    label: "Slot",
    value: slot,
    onChange: ({ target }: { target: { value: string } }) => setSlot(target.value),
  };
  return (
    <ChangeDialog
      open
      onClose={onClose}
      title="Generate a tech-support file"
      description="The ISAM gathers one board's logs and state into a file on its own disk. The list shows when it is ready."
      request={slot && file ? { action: "generate-support-file", olt, slot: Number(slot), file } : null}
      submitLabel="Generate"
    >
      {boards.length > 0 ? (
        <SelectField {...slotField} options={boards} />
      ) : (
        <TextField {...slotField} inputMode="numeric" hint="The slot's id, such as 4353." />
      )}
      <TextField
        name="file"
        label="File name"
        hint={ASAM_OBJECTS.asamTechSupportActionFile.help}
        mono
        autoComplete="off"
        value={file}
        onChange={({ target }) => setTyped(target.value)}
      />
    </ChangeDialog>
  );
}

function freeName(slot: string, taken: (string | null)[]): string {
  let count = 1;
  while (taken.includes(`ts-${slot}-${count}`)) count++;
  return `ts-${slot}-${count}`;
}
