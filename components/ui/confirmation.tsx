import type { ReactNode } from "react";
import { TextField } from "./field";
import { formatNumber } from "./format";

/** What has to be typed before something dangerous may go ahead. */
export interface ToType {
  text: string;
  label: string;
  inputMode: "numeric" | "text";
  isGiven: (typed: string) => boolean;
}

export function nameToType(name: string): ToType {
  return {
    text: name,
    label: `Type ${name} to confirm`,
    inputMode: "text",
    isGiven: (typed) => typed.trim() === name,
  };
}

/** It may be typed with or without the separators between thousands. */
export function customersToType(customers: number): ToType {
  const text = formatNumber(customers);
  return {
    text,
    label: `This reaches ${text} customers, and may cut some off. Type that number to confirm`,
    inputMode: "numeric",
    isGiven: (typed) => typed.replace(/[\s,.]/g, "") === String(customers),
  };
}

/** A `disabledReason` until it has been typed. */
export function untyped(toType: ToType | null, typed: string): string | null {
  return toType && !toType.isGiven(typed) ? `Type ${toType.text} first.` : null;
}

interface ConfirmationFieldProps {
  toType: ToType | null;
  value: string;
  onChange: (typed: string) => void;
}

export function ConfirmationField({ toType, value, onChange }: ConfirmationFieldProps): ReactNode {
  return (
    toType && (
      <TextField
        name="confirmation"
        label={toType.label}
        inputMode={toType.inputMode}
        autoComplete="off"
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    )
  );
}
