"use client";

import type { ReactNode } from "react";
import { signInAction } from "@/app/(auth)/actions";
import { TextField } from "@/components/ui/field";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { useAction } from "@/components/ui/use-action";

export function SignInForm({ next }: { next: string }): ReactNode {
  const call = useAction(signInAction);
  return (
    <Form
      call={call}
      onSubmit={(text) => {
        call.run({ email: text("email"), password: text("password"), next });
      }}
    >
      <TextField name="email" label="E-mail" type="email" autoComplete="username" />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" />
      <FormError />
      <SubmitButton>Sign in</SubmitButton>
    </Form>
  );
}
