"use client";

import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { useId, type ComponentProps, type ReactNode } from "react";
import { useFieldError } from "./form";
import type { Option } from "./options";

const CONTROL =
  "h-8 w-full rounded-md border border-line-strong bg-raised px-2.5 -outline-offset-1 disabled:bg-subtle disabled:text-faint aria-invalid:border-bad aria-invalid:outline-bad";

interface FieldProps {
  /** The input's dotted path, by which its error finds it. */
  name: string;
  label: string;
  hint?: ReactNode;
  className?: string;
}

interface Wiring {
  control: { id: string; name: string; "aria-invalid": boolean; "aria-describedby": string | undefined };
  note: ReactNode;
}

function useWiring(name: string, hint: ReactNode): Wiring {
  const id = useId();
  const error = useFieldError(name);
  const text = error ?? hint;
  const noteId = text ? `${id}-note` : undefined;
  return {
    control: { id, name, "aria-invalid": error !== undefined, "aria-describedby": noteId },
    note: noteId && (
      <p id={noteId} className={clsx("text-xs wrap-anywhere", error ? "text-bad" : "text-muted")}>
        {text}
      </p>
    ),
  };
}

function Labelled({
  label,
  wiring,
  className,
  children,
}: {
  label: string;
  wiring: Wiring;
  className?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={clsx("flex min-w-0 flex-col gap-1.5", className)}>
      <label htmlFor={wiring.control.id} className="font-medium wrap-anywhere">
        {label}
      </label>
      {children}
      {wiring.note}
    </div>
  );
}

export function TextField({
  name,
  label,
  hint,
  className,
  mono,
  ...rest
}: FieldProps & ComponentProps<"input"> & { mono?: boolean }): ReactNode {
  const wiring = useWiring(name, hint);
  return (
    <Labelled label={label} wiring={wiring} className={className}>
      <input {...rest} {...wiring.control} className={clsx(CONTROL, mono && "font-mono")} />
    </Labelled>
  );
}

export function TextAreaField({
  name,
  label,
  hint,
  className,
  ...rest
}: FieldProps & ComponentProps<"textarea">): ReactNode {
  const wiring = useWiring(name, hint);
  return (
    <Labelled label={label} wiring={wiring} className={className}>
      <textarea {...rest} {...wiring.control} className={clsx(CONTROL, "h-auto py-1.5 font-mono")} />
    </Labelled>
  );
}

export function SelectField({
  name,
  label,
  hint,
  className,
  options,
  ...rest
}: FieldProps & ComponentProps<"select"> & { options: readonly Option[] }): ReactNode {
  const wiring = useWiring(name, hint);
  return (
    <Labelled label={label} wiring={wiring} className={className}>
      <div className="relative">
        <select {...rest} {...wiring.control} className={clsx(CONTROL, "appearance-none truncate pr-7")}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
        <ChevronDown className="pointer-events-none absolute top-2.25 right-2 size-3.5 text-faint" />
      </div>
    </Labelled>
  );
}

export function CheckboxField({
  name,
  label,
  hint,
  className,
  ...rest
}: FieldProps & ComponentProps<"input">): ReactNode {
  const { control, note } = useWiring(name, hint);
  return (
    <div className={clsx("flex items-start gap-2", className)}>
      <input {...rest} {...control} type="checkbox" className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0">
        <label htmlFor={control.id} className="font-medium">
          {label}
        </label>
        {note}
      </div>
    </div>
  );
}
