"use client";

import { useState, type ReactNode } from "react";
import { revokeTokenAction } from "@/app/(console)/tokens/actions";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { toast } from "@/components/ui/toast";
import type { TokenView } from "@/lib/auth/tokens";

export function RevokeTokenButton({ token: { id, name, prefix, status } }: { token: TokenView }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        size="sm"
        disabledReason={status === "revoked" ? "It is already revoked." : null}
        onClick={() => {
          setOpen(true);
        }}
      >
        Revoke
      </Button>
      <ConfirmDialog
        open={open}
        onClose={() => {
          setOpen(false);
        }}
        title={`Revoke ${name}?`}
        confirmLabel="Revoke"
        danger
        action={() => revokeTokenAction({ id })}
        onSuccess={() => {
          toast(`Revoked ${name}.`);
        }}
      >
        Whatever sends the token that starts with {prefix} is refused from now on. This cannot be undone.
      </ConfirmDialog>
    </>
  );
}
