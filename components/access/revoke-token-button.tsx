"use client";

import type { ReactNode } from "react";
import { revokeTokenAction } from "@/app/(console)/tokens/actions";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { PanelButton, usePanel } from "@/components/ui/panel";
import { toast } from "@/components/ui/toast";
import type { TokenView } from "@/lib/auth/tokens";

export function RevokeTokenButton({ token: { id, name, prefix, status } }: { token: TokenView }): ReactNode {
  const { panel, subject, close } = usePanel();
  return (
    <>
      <PanelButton
        panel="revoke"
        subject={id}
        size="sm"
        disabledReason={status === "revoked" ? "It is already revoked." : null}
      >
        Revoke
      </PanelButton>
      <ConfirmDialog
        open={panel === "revoke" && subject === id}
        onClose={close}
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
