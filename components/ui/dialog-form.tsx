"use client";

import type { ReactNode } from "react";
import type { ActionResult } from "@/lib/http/action-result";
import { Button } from "./button";
import { DialogFooter } from "./dialog";
import { Form, FormError, SubmitButton, type FormText } from "./form";
import { useAction } from "./use-action";

interface DialogFormProps<Value> {
  submitLabel: string;
  action: (text: FormText) => Promise<ActionResult<Value>>;
  onSuccess: (value: Value) => void;
  onCancel: () => void;
  children: ReactNode;
}

/** The fields, error and buttons of a dialog that calls one action. */
export function DialogForm<Value>({
  submitLabel,
  action,
  onSuccess,
  onCancel,
  children,
}: DialogFormProps<Value>): ReactNode {
  const call = useAction(action, { onSuccess });
  return (
    <Form call={call} onSubmit={call.run}>
      {children}
      <FormError />
      <DialogFooter>
        <Button onClick={onCancel}>Cancel</Button>
        <SubmitButton>{submitLabel}</SubmitButton>
      </DialogFooter>
    </Form>
  );
}
