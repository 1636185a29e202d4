"use client";

import { useState, type ReactNode } from "react";
import { changePasswordAction } from "@/app/(console)/account/actions";
import { TextField } from "@/components/ui/field";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { toast } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";
import { NewPasswordField } from "./new-password-field";

export function PasswordForm({ email }: { email: string }): ReactNode {
  const [changes, setChanges] = useState(0);
  const call = useAction(changePasswordAction, {
    onSuccess: () => {
      setChanges(changes + 1);
      toast("Changed your password.");
    },
  });

  return (
    // The key empties the fields after a change.
    <Form
      key={changes}
      call={call}
      onSubmit={(text) => {
        call.run({ currentPassword: text("currentPassword"), newPassword: text("newPassword") });
      }}
    >
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <TextField
        name="currentPassword"
        label="Current password"
        type="password"
        autoComplete="current-password"
      />
      <NewPasswordField name="newPassword" label="New password" />
      <FormError />
      <SubmitButton className="self-start">Change password</SubmitButton>
    </Form>
  );
}
