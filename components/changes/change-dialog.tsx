"use client";

import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { submitChangeAction } from "@/app/(console)/activity/actions";
import { Button } from "@/components/ui/button";
import { Dialog, DialogFooter, type DialogProps } from "@/components/ui/dialog";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { ChangeView } from "@/lib/changes/get-change";
import type { ChangeRequest } from "@/lib/changes/request";
import { ChangePreviewPanel } from "./change-preview";
import { ChangeWatch } from "./change-watch";
import { usePreview, type Previewed } from "./use-preview";

interface ChangeFlowProps {
  /** Null while the controls in `children` do not yet make a request. */
  request: ChangeRequest | null;
  /** What to do while there is no request. */
  prompt?: string;
  submitLabel: string;
  danger?: boolean;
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

function ChangeFlow({
  request,
  prompt = "Fill in the form first.",
  submitLabel,
  danger,
  onClose,
  children,
}: ChangeFlowProps): ReactNode {
  const [submitted, setSubmitted] = useState<ChangeView | null>(null);
  const { previewed, outdated } = usePreview(submitted ? null : request);
  const call = useAction(submitChangeAction, { onSuccess: setSubmitted, refresh: false });
  if (submitted) return <ChangeWatch submitted={submitted} onClose={onClose} />;

  const obstacle = request ? obstacleTo(outdated ? null : previewed) : prompt;
  function submit(): void {
    if (previewed && !obstacle)
      call.run({ request: previewed.request, idempotencyKey: previewed.idempotencyKey });
  }

  return (
    <Form call={call} onSubmit={submit}>
      {children}
      <section
        aria-label="Preview"
        aria-live="polite"
        aria-busy={outdated}
        className={clsx("min-h-10", outdated && previewed && "animate-pulse")}
      >
        {!previewed && <p className="text-muted">{obstacle}</p>}
        {previewed?.result.ok === true && <ChangePreviewPanel preview={previewed.result.value} />}
        {previewed?.result.ok === false && <Notice tone="bad">{previewed.result.message}</Notice>}
      </section>
      <FormError />
      <DialogFooter>
        <Button onClick={onClose}>Cancel</Button>
        <SubmitButton variant={danger ? "danger" : "primary"} disabledReason={obstacle}>
          {submitLabel}
        </SubmitButton>
      </DialogFooter>
    </Form>
  );
}

function obstacleTo(previewed: Previewed | null): string | null {
  if (!previewed) return "Working out what this would do…";
  if (!previewed.result.ok) return previewed.result.message;
  const { total, failed } = previewed.result.value.counts;
  if (total === 0) return "This reaches nobody.";
  return failed === total ? "The preview says why this cannot be done." : null;
}
