"use client";

import type { ReactNode } from "react";
import { CheckboxField, TextField } from "@/components/ui/field";

interface RunAtProps {
  /** The text of a `datetime-local` input, or null to run now. */
  value: string | null;
  onChange: (value: string | null) => void;
}

/** The instant that the field's text means in the reader's zone, if it is complete. */
export function instantOf(value: string): Date | null {
  const time = new Date(value);
  return Number.isNaN(time.getTime()) ? null : time;
}

export function RunAtField({ value, onChange }: RunAtProps): ReactNode {
  return (
    <div className="flex flex-col gap-3">
      <CheckboxField
        name="later"
        label="Run at a set time"
        checked={value !== null}
        onChange={(event) => {
          onChange(event.target.checked ? "" : null);
        }}
      />
      {value !== null && (
        <TextField
          name="runAt"
          type="datetime-local"
          max="9999-12-31T23:59"
          label={`Start (${zoneAt(instantOf(value))})`}
          hint="The preview is of now. Lineup plans the change again when it starts."
          className="ml-6"
          value={value}
          onChange={(event) => {
            onChange(event.target.value);
          }}
        />
      )}
    </div>
  );
}

/** "Europe/London, GMT+1": the offset is that of the chosen day. */
function zoneAt(time: Date | null): string {
  const format = new Intl.DateTimeFormat("en-GB", { timeZoneName: "shortOffset" });
  const { timeZone } = format.resolvedOptions();
  const offset = time && format.formatToParts(time).find(({ type }) => type === "timeZoneName")?.value;
  return offset && timeZone !== "UTC" ? `${timeZone}, ${offset}` : timeZone;
}
