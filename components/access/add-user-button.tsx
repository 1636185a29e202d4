"use client";

import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { createUserAction } from "@/app/(console)/users/actions";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { toast } from "@/components/ui/toast";
import { DialogForm } from "./dialog-form";
import { NewPasswordField } from "./new-password-field";
import { RoleField } from "./role-field";
import { roleNamed } from "./roles";

export function AddUserButton(): ReactNode {
  const [open, setOpen] = useState(false);
  const close = (): void => {
    setOpen(false);
  };

  return (
    <>
      <Button
        variant="primary"
        onClick={() => {
          setOpen(true);
        }}
      >
        <Plus /> Add user
      </Button>
      <Dialog
        open={open}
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
