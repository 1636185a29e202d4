import type { ReactNode } from "react";
import { TextField } from "@/components/ui/field";
import { MIN_PASSWORD_LENGTH } from "@/lib/auth/inputs";

export function NewPasswordField({ name, label }: { name: string; label: string }): ReactNode {
  const hint = `At least ${MIN_PASSWORD_LENGTH} characters.`;
  return <TextField name={name} label={label} hint={hint} type="password" autoComplete="new-password" />;
}
