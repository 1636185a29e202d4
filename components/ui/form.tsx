"use client";

import clsx from "clsx";
import { createContext, use, useEffect, useRef, useState, type ComponentProps, type ReactNode } from "react";
import type { FieldErrors } from "@/lib/http/action-result";
import { Button } from "./button";
import { Notice } from "./notice";
import type { ActionState } from "./use-action";

const FormContext = createContext<ActionState & { fieldNames: string[]; liveErrors?: FieldErrors }>({
  pending: false,
  failure: null,
  fieldNames: [],
});

/** A field's text by its name; empty for a field that is absent or unticked. */
export type FormText = (name: string) => string;

interface FormProps extends Omit<ComponentProps<"form">, "onSubmit" | "action" | "ref"> {
  /** From `useAction`. */
  call: ActionState;
  /** Found while the form is being filled in. Unlike a failed call's, they leave the focus where it is. */
  liveErrors?: FieldErrors;
  onSubmit: (text: FormText, data: FormData) => void;
}

/** Submits by event and not by `action`, after which React would clear what was typed. */
export function Form({ call, liveErrors, onSubmit, className, children, ...rest }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [fieldNames, setFieldNames] = useState<string[]>([]);
  useEffect(() => {
    form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [call.failure]);

  function submit(element: HTMLFormElement): void {
    setFieldNames(
      [...element.elements]
        .filter((field) => field.checkVisibility())
        .flatMap((field) => field.getAttribute("name") ?? []),
    );
    const data = new FormData(element);
    const text: FormText = (name) => {
      const value = data.get(name);
      return typeof value === "string" ? value : "";
    };
    onSubmit(text, data);
  }

  return (
    <form
      {...rest}
      ref={form}
      method="post"
      noValidate
      className={clsx("flex flex-col gap-4", className)}
      onSubmit={(event) => {
        event.preventDefault();
        if (!call.pending) submit(event.currentTarget);
      }}
    >
      <FormContext value={{ pending: call.pending, failure: call.failure, fieldNames, liveErrors }}>
        {children}
      </FormContext>
    </form>
  );
}

/** Shows errors at fields that no form submits. */
export function FieldErrorScope({
  errors,
  children,
}: {
  errors: FieldErrors;
  children: ReactNode;
}): ReactNode {
  return (
    <FormContext value={{ pending: false, failure: null, fieldNames: [], liveErrors: errors }}>
      {children}
    </FormContext>
  );
}

export function useFieldError(name: string): string | undefined {
  const { failure, liveErrors } = use(FormContext);
  return liveErrors?.[name] ?? failure?.fieldErrors[name];
}

/** The failure, unless all of it is shown at fields. */
export function FormError(): ReactNode {
  const { failure, fieldNames } = use(FormContext);
  if (!failure) return null;
  const faulty = Object.keys(failure.fieldErrors);
  if (faulty.length > 0 && faulty.every((name) => fieldNames.includes(name))) return null;
  return <Notice tone="bad">{failure.message}</Notice>;
}

export function SubmitButton(props: ComponentProps<typeof Button>): ReactNode {
  return <Button type="submit" variant="primary" pending={use(FormContext).pending} {...props} />;
}
