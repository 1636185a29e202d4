"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { DialogFooter } from "@/components/ui/dialog";
import { Form, FormError, SubmitButton, type FormText } from "@/components/ui/form";
import { useAction } from "@/components/ui/use-action";
import type { ActionResult } from "@/lib/http/action-result";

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
