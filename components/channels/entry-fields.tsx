import type { ReactNode } from "react";
import { SelectField, TextField } from "@/components/ui/field";

/** A catalogue entry as typed. */
export interface EntryText {
  name: string;
  number: string;
  premium: boolean;
}

export const KINDS = [
  { value: "premium", label: "Premium" },
  { value: "free", label: "Free" },
];

interface EntryFieldsProps {
  text: EntryText;
  onChange: (text: EntryText) => void;
  /** The address, where it can still be chosen. */
  children?: ReactNode;
}

export function EntryFields({ text, onChange, children }: EntryFieldsProps): ReactNode {
  return (
    <div className="grid grid-cols-[minmax(0,2fr)_minmax(0,1fr)] gap-3">
      <TextField
        name="name"
        label="Name"
        autoComplete="off"
        value={text.name}
        onChange={(event) => {
          onChange({ ...text, name: event.target.value });
        }}
      />
      <TextField
        name="number"
        label="Number"
        placeholder="Optional"
        inputMode="numeric"
        autoComplete="off"
        value={text.number}
        onChange={(event) => {
          onChange({ ...text, number: event.target.value });
        }}
      />
      {children}
      <SelectField
        name="premium"
        label="Kind"
        hint={text.premium ? "For those who hold it." : "For every customer."}
        options={KINDS}
        value={text.premium ? "premium" : "free"}
        onChange={(event) => {
          onChange({ ...text, premium: event.target.value === "premium" });
        }}
      />
    </div>
  );
}
