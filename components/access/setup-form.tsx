"use client";

import type { ReactNode } from "react";
import { setupAction } from "@/app/(auth)/actions";
import { TextField } from "@/components/ui/field";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { useAction } from "@/components/ui/use-action";
import { NewPasswordField } from "./new-password-field";

export function SetupForm({ code }: { code: string }): ReactNode {
  const call = useAction(setupAction);
  return (
    <Form
      call={call}
      onSubmit={(text) => {
        call.run({ code, email: text("email"), password: text("password") });
      }}
    >
      <TextField name="email" label="E-mail" type="email" autoComplete="username" />
      <NewPasswordField name="password" label="Password" />
      <FormError />
      <SubmitButton>Create admin</SubmitButton>
    </Form>
  );
}
