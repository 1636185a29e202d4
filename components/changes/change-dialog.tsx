"use client";

import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { previewChangeAction, submitChangeAction } from "@/app/(console)/activity/actions";
import { Button } from "@/components/ui/button";
import { ConfirmationField, untyped } from "@/components/ui/confirmation";
import { Dialog, DialogFooter, type DialogProps } from "@/components/ui/dialog";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { settleAction, useAction } from "@/components/ui/use-action";
import type { ChangeView } from "@/lib/changes/get-change";
import type { ChangePreview } from "@/lib/changes/preview-change";
import type { ChangeRequest } from "@/lib/changes/request";
import type { FieldErrors } from "@/lib/http/action-result";
import { ChangePreviewPanel } from "./change-preview";
import { ChangeWatch } from "./change-watch";
import { instantOf, RunAtField } from "./run-at-field";
import { futilityOf, whatToType } from "./safeguards";
import { usePreview, type Previewed } from "./use-preview";

type PreviewedChange = Previewed<ChangeRequest, ChangePreview>;

interface ChangeFlowProps {
  /** Null while the controls in `children` do not yet make a request. */
  request: ChangeRequest | null;
  /** What to do while there is no request. */
  prompt?: string;
  /** Faults that keep the controls from making a request. The preview's own find their fields by name. */
  fieldErrors?: FieldErrors;
  submitLabel: string;
  danger?: boolean;
  /** Customers whom it cuts off without their being rows of the change, as a channel's lock does. */
  reach?: number;
  /** Offers to run the change at a set time. */
  schedulable?: boolean;
  onSubmitted?: (change: ChangeView) => void;
  onClose: () => void;
  children?: ReactNode;
}

/** Previews any change, submits it, and follows it until its OLTs have confirmed it. */
export function ChangeDialog({
  open,
  title,
  description,
  wide,
  ...flow
}: ChangeFlowProps & Omit<DialogProps, "children">): ReactNode {
  return (
    <Dialog open={open} onClose={flow.onClose} title={title} description={description} wide={wide}>
      <ChangeFlow {...flow} />
    </Dialog>
  );
}

function ChangeFlow(props: ChangeFlowProps): ReactNode {
  const { request, prompt = "Fill in the form first.", danger, reach, onClose } = props;
  const [submitted, setSubmitted] = useState<ChangeView | null>(null);
  const [typed, setTyped] = useState("");
  const [runAt, setRunAt] = useState<string | null>(null);
  const { previewed, outdated } = usePreview(submitted ? null : request, (asked) =>
    settleAction(previewChangeAction(asked)),
  );
  const call = useAction(submitChangeAction, {
    refresh: false,
    onSuccess: (change) => {
      setSubmitted(change);
      props.onSubmitted?.(change);
    },
  });
  if (submitted) return <ChangeWatch submitted={submitted} onClose={onClose} />;

  const result = previewed?.result;
  const toType =
    previewed && result?.ok ? whatToType(previewed.request.action, result.value, { danger, reach }) : null;
  const start = runAt === null ? undefined : instantOf(runAt);
  const obstacle =
    (request ? obstacleTo(outdated ? null : previewed) : prompt) ??
    (start === null ? "Choose when it starts." : null) ??
    untyped(toType, typed);

  function submit(): void {
    if (!previewed || obstacle) return;
    const { idempotencyKey } = previewed;
    const confirmed = result?.ok && result.value.confirm ? { confirm: typed.trim() } : {};
    call.run({
      request: { ...previewed.request, ...confirmed },
      idempotencyKey,
      runAt: start?.toISOString(),
    });
  }

  return (
    <Form
      call={call}
      liveErrors={{ ...(result?.ok === false && result.fieldErrors), ...props.fieldErrors }}
      onSubmit={submit}
      className="group/change"
    >
      {props.children}
      <section
        aria-label="Preview"
        aria-live="polite"
        aria-busy={outdated}
        className={clsx("min-h-10", outdated && previewed && "animate-pulse")}
      >
        {previewed ? <Forecast previewed={previewed} /> : <p className="text-muted">{obstacle}</p>}
      </section>
      {props.schedulable && <RunAtField value={runAt} onChange={setRunAt} />}
      <ConfirmationField toType={toType} value={typed} onChange={setTyped} />
      <FormError />
      <DialogFooter>
        {/* "Cancel" beside "Cancel the order" would leave the operator guessing. */}
        <Button onClick={onClose}>{props.submitLabel.startsWith("Cancel") ? "Back" : "Cancel"}</Button>
        <SubmitButton variant={danger || toType !== null ? "danger" : "primary"} disabledReason={obstacle}>
          {runAt === null ? props.submitLabel : "Schedule"}
        </SubmitButton>
      </DialogFooter>
    </Form>
  );
}

function Forecast({ previewed: { request, result } }: { previewed: PreviewedChange }): ReactNode {
  if (result.ok) return <ChangePreviewPanel preview={result.value} action={request.action} />;
  // A fault that a field shows is not said twice.
  return (
    <>
      <p className="hidden text-muted group-has-aria-invalid/change:block">Correct the marked field first.</p>
      <div className="group-has-aria-invalid/change:hidden">
        <Notice tone="bad">{result.message}</Notice>
      </div>
    </>
  );
}

function obstacleTo(previewed: PreviewedChange | null): string | null {
  if (!previewed) return "Working out what this would do…";
  const { request, result } = previewed;
  return result.ok ? futilityOf(request.action, result.value) : result.message;
}
