"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { createTokenAction } from "@/app/(console)/tokens/actions";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { SelectField, TextField } from "@/components/ui/field";
import { PanelButton, usePanel } from "@/components/ui/panel";
import { NewToken } from "./new-token";
import { RoleField } from "./role-field";
import { roleNamed } from "./roles";

const DAY_MS = 24 * 3600_000;
const LIFETIMES = [
  { value: "", label: "Never" },
  ...[7, 30, 90, 365].map((days) => ({ value: String(days), label: `In ${days} days` })),
];

function expiryIn(days: string): string | null {
  return days ? new Date(Date.now() + Number(days) * DAY_MS).toISOString() : null;
}

export function CreateTokenButton(): ReactNode {
  const { panel, close: closePanel } = usePanel();
  const [created, setCreated] = useState<{ name: string; token: string } | null>(null);

  function close(): void {
    closePanel();
    setCreated(null);
  }

  return (
    <>
      <PanelButton panel="create" variant="primary">
        <Plus /> Create token
      </PanelButton>
      <Dialog
        open={panel === "create"}
        onClose={close}
        title={created ? `Created ${created.name}` : "Create an API token"}
      >
        {created ? (
          <NewToken token={created.token} onDone={close} />
        ) : (
          <DialogForm
            submitLabel="Create token"
            action={(text) =>
              createTokenAction({
                name: text("name"),
                role: roleNamed(text("role")),
                expiresAt: expiryIn(text("expiresAt")),
              })
            }
            onCancel={close}
            onSuccess={setCreated}
          >
            <TextField
              name="name"
              label="Name"
              hint="What uses it, such as Billing. The audit log shows this name."
              autoComplete="off"
            />
            <RoleField defaultValue="viewer" />
            <SelectField name="expiresAt" label="Expires" options={LIFETIMES} />
          </DialogForm>
        )}
      </Dialog>
    </>
  );
}
