"use client";

import { useState, type ReactNode } from "react";
import type { ActionResult } from "@/lib/http/action-result";
import { Button } from "./button";
import { ConfirmationField, nameToType, untyped } from "./confirmation";
import { Dialog, DialogFooter } from "./dialog";
import { Form, FormError, SubmitButton } from "./form";
import { useAction } from "./use-action";

interface ConfirmProps<Value> {
  onClose: () => void;
  confirmLabel: string;
  dismissLabel?: string;
  danger?: boolean;
  /** Text that must be typed first, such as the name of what is about to go. */
  typeToConfirm?: string;
  action: () => Promise<ActionResult<Value>>;
  onSuccess?: (value: Value) => void;
  children?: ReactNode;
}

export function ConfirmDialog<Value>({
  open,
  title,
  ...rest
}: ConfirmProps<Value> & { open: boolean; title: string }): ReactNode {
  return (
    <Dialog open={open} onClose={rest.onClose} title={title}>
      <ConfirmForm {...rest} />
    </Dialog>
  );
}

function ConfirmForm<Value>({
  onClose,
  confirmLabel,
  dismissLabel = "Cancel",
  danger,
  typeToConfirm,
  action,
  onSuccess,
  children,
}: ConfirmProps<Value>): ReactNode {
  const [typed, setTyped] = useState("");
  const call = useAction(action, {
    onSuccess: (value) => {
      onClose();
      onSuccess?.(value);
    },
  });
  const toType = typeToConfirm === undefined ? null : nameToType(typeToConfirm);

  return (
    <Form
      call={call}
      onSubmit={() => {
        call.run(undefined);
      }}
    >
      {children && <div className="flex flex-col gap-2 wrap-anywhere text-muted">{children}</div>}
      <ConfirmationField toType={toType} value={typed} onChange={setTyped} />
      <FormError />
      <DialogFooter>
        <Button onClick={onClose}>{dismissLabel}</Button>
        <SubmitButton variant={danger ? "danger" : "primary"} disabledReason={untyped(toType, typed)}>
          {confirmLabel}
        </SubmitButton>
      </DialogFooter>
    </Form>
  );
}
