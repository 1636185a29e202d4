"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { createUserAction } from "@/app/(console)/users/actions";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextField } from "@/components/ui/field";
import { PanelButton, usePanel } from "@/components/ui/panel";
import { toast } from "@/components/ui/toast";
import { NewPasswordField } from "./new-password-field";
import { RoleField } from "./role-field";
import { roleNamed } from "./roles";

export function AddUserButton(): ReactNode {
  const { panel, close } = usePanel();
  return (
    <>
      <PanelButton panel="add" variant="primary">
        <Plus /> Add user
      </PanelButton>
      <Dialog
        open={panel === "add"}
        onClose={close}
        title="Add a user"
        description="Lineup sends no mail, so tell them the password. They can change it under Your account."
      >
        <DialogForm
          submitLabel="Add user"
          action={(text) =>
            createUserAction({
              email: text("email"),
              password: text("password"),
              role: roleNamed(text("role")),
            })
          }
          onCancel={close}
          onSuccess={({ email }) => {
            close();
            toast(`Added ${email}.`);
          }}
        >
          <TextField name="email" label="E-mail" type="email" autoComplete="off" />
          <NewPasswordField name="password" label="Password" />
          <RoleField defaultValue="viewer" />
        </DialogForm>
      </Dialog>
    </>
  );
}
