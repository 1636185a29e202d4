"use client";

import { useState, type ReactNode } from "react";
import { labAction } from "@/app/(console)/lab/actions";
import { CheckboxField, SelectField, TextField } from "@/components/ui/field";
import { Form, FormError } from "@/components/ui/form";
import { namedOptions } from "@/components/ui/options";
import { useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { LabSwitch, SwitchValue } from "@/lib/lab/protocol";

interface SwitchFieldProps {
  olt: string;
  definition: LabSwitch;
  value: SwitchValue;
  disabled: boolean;
}

/** One switch. A tick or a choice takes effect at once; what is typed, on Enter or on leaving the field. */
export function SwitchField({ olt, definition, value, disabled }: SwitchFieldProps): ReactNode {
  const { name, label, help, control } = definition;
  const [shown, setShown] = useState(value);
  const [known, setKnown] = useState(value);
  const [sent, setSent] = useState(value);
  if (value !== known) {
    setKnown(value);
    setShown(value);
    setSent(value);
  }
  const isTyped = control.kind === "number" || control.kind === "text";
  const call = useAction(labAction, { onFailure: () => isTyped || setShown(value) });
  const hydrated = useHydrated();

  function apply(next: SwitchValue): void {
    setShown(next);
    setSent(next);
    // Text that is no number goes as it is, for the OLT to say what it takes.
    const isNumber = control.kind === "number" && /^\s*-?\d+\s*$/.test(String(next));
    call.run({ command: "set-switches", olt, switches: { [name]: isNumber ? Number(next) : next } });
  }

  const field = { name, label, hint: help, disabled: disabled || !hydrated };
  return (
    <Form call={call} onSubmit={() => apply(shown)} className="gap-2!">
      {control.kind === "toggle" && (
        <CheckboxField
          {...field}
          checked={shown === true}
          onChange={(event) => apply(event.target.checked)}
        />
      )}
      {control.kind === "choice" && (
        <SelectField
          {...field}
          options={namedOptions(control.choices)}
          value={String(shown)}
          onChange={(event) => apply(event.target.value)}
        />
      )}
      {isTyped && (
        <TextField
          {...field}
          label={control.kind === "number" ? `${label} (${control.unit})` : label}
          mono={control.kind === "text"}
          autoComplete="off"
          value={String(shown)}
          onChange={(event) => setShown(event.target.value)}
          onBlur={() => String(shown) === String(sent) || apply(shown)}
        />
      )}
      {!call.failure?.fieldErrors[name] && <FormError />}
    </Form>
  );
}
