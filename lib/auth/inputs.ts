import { z } from "zod";
import { timeInput } from "@/lib/time-input";
import { ROLES } from "./actor";

export const MIN_PASSWORD_LENGTH = 8;

const role = z.enum(ROLES);
const typedEmail = z.string().trim().toLowerCase().min(1, "Enter an e-mail address.").max(254);
const email = typedEmail.pipe(z.email("Enter an e-mail address, such as ana@example.net."));
const typedPassword = z.string().min(1, "Enter the password.").max(1024);
const password = z
  .string()
  .min(MIN_PASSWORD_LENGTH, `A password has at least ${MIN_PASSWORD_LENGTH} characters.`)
  .max(128, "A password has at most 128 characters.");

export const signInInput = z.strictObject({
  email: typedEmail,
  password: typedPassword,
  next: z.string().optional(),
});
export const setupInput = z.strictObject({ code: z.string(), email, password });
export const passwordChange = z.strictObject({ currentPassword: typedPassword, newPassword: password });

export const newUser = z.strictObject({ email, role, password });
export type NewUser = z.infer<typeof newUser>;

export const userEdit = z.strictObject({ role, disabled: z.boolean(), password }).partial();
export type UserEdit = z.infer<typeof userEdit>;

export const newToken = z.strictObject({
  name: z.string().trim().min(1, "Enter a name that says what uses the token.").max(100),
  role,
  expiresAt: timeInput.nullish(),
});
export type NewToken = z.infer<typeof newToken>;
