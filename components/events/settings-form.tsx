"use client";

import type { ReactNode } from "react";
import { editTrapSettingsAction } from "@/app/(console)/events/actions";
import { listIn } from "@/components/olts/form/read-form";
import { TextField } from "@/components/ui/field";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { toast } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";
import type { TrapSettings } from "@/lib/events/trap-settings";

export function SettingsForm({
  retentionDays,
  relays,
  barred,
}: TrapSettings & { barred: string | undefined }): ReactNode {
  const save = useAction(editTrapSettingsAction, {
    onSuccess: () => {
      toast("Saved.");
    },
  });
  return (
    <Form
      call={save}
      onSubmit={(text) => {
        save.run({ retentionDays: Number(text("retentionDays")), relays: listIn(text("relays")) });
      }}
    >
      <TextField
        name="retentionDays"
        label="Keep events for (days)"
        hint="Older ones are deleted for good."
        inputMode="numeric"
        defaultValue={retentionDays}
      />
      <TextField
        name="relays"
        label="Relays"
        hint="IP addresses, separated by commas. Only these are believed about which OLT a trap came from."
        defaultValue={relays.join(", ")}
      />
      <FormError />
      <div>
        <SubmitButton disabledReason={barred}>Save</SubmitButton>
      </div>
    </Form>
  );
}
