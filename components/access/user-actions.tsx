"use client";

import { useState, type ReactNode } from "react";
import { editUserAction } from "@/app/(console)/users/actions";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { toast } from "@/components/ui/toast";
import type { UserView } from "@/lib/auth/users";
import { NewPasswordField } from "./new-password-field";
import { RoleField } from "./role-field";
import { roleNamed } from "./roles";

type Panel = "role" | "password" | "access" | null;

interface UserActionsProps {
  user: UserView;
  isSelf: boolean;
  isLastAdmin: boolean;
}

export function UserActions({
  user: { id, email, role, disabled },
  isSelf,
  isLastAdmin,
}: UserActionsProps): ReactNode {
  const [panel, setPanel] = useState<Panel>(null);
  const show = (next: Panel) => (): void => {
    setPanel(next);
  };
  const close = show(null);
  const lastAdmin = isLastAdmin ? "Make another user an admin first." : null;
  const toggle = disabled ? "Enable" : "Disable";

  function finish(message: string): void {
    close();
    toast(message);
  }

  return (
    <>
      <Menu label={`Actions for ${email}`}>
        <MenuItem onSelect={show("role")} disabledReason={lastAdmin}>
          Change role
        </MenuItem>
        <MenuItem
          onSelect={show("password")}
          disabledReason={isSelf ? "Change yours under Your account." : null}
        >
          Reset password
        </MenuItem>
        <MenuSeparator />
        <MenuItem onSelect={show("access")} danger={!disabled} disabledReason={lastAdmin}>
          {toggle}
        </MenuItem>
      </Menu>

      <Dialog open={panel === "role"} onClose={close} title={`Change the role of ${email}`}>
        <DialogForm
          submitLabel="Change role"
          action={(text) => editUserAction({ id, role: roleNamed(text("role")) })}
          onCancel={close}
          onSuccess={(edited) => {
            finish(`${email} now has the ${edited.role} role.`);
          }}
        >
          <RoleField defaultValue={role} />
        </DialogForm>
      </Dialog>

      <Dialog
        open={panel === "password"}
        onClose={close}
        title={`Reset the password of ${email}`}
        description="This signs them out everywhere."
      >
        <DialogForm
          submitLabel="Reset password"
          action={(text) => editUserAction({ id, password: text("password") })}
          onCancel={close}
          onSuccess={() => {
            finish(`Reset the password of ${email}.`);
          }}
        >
          <NewPasswordField name="password" label="New password" />
        </DialogForm>
      </Dialog>

      <ConfirmDialog
        open={panel === "access"}
        onClose={close}
        title={`${toggle} ${email}?`}
        confirmLabel={toggle}
        danger={!disabled}
        action={() => editUserAction({ id, disabled: !disabled })}
        onSuccess={() => {
          toast(`${toggle}d ${email}.`);
        }}
      >
        {disabled
          ? "They can sign in again with the password they had."
          : "They are signed out at once and cannot sign in. Their history stays, and so do the API tokens they created."}
      </ConfirmDialog>
    </>
  );
}
