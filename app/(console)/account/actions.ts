"use server";

import { headers } from "next/headers";
import { addressIn } from "@/lib/auth/client-address";
import { passwordChange } from "@/lib/auth/inputs";
import { changeOwnPassword } from "@/lib/auth/passwords";
import { writeSessionCookie } from "@/lib/auth/session-cookie";
import { signIn } from "@/lib/auth/sessions";
import { action } from "@/lib/http/action";

export const changePasswordAction = action(
  { role: "viewer", input: passwordChange },
  async ({ actor, input }) => {
    const address = addressIn(await headers());
    await changeOwnPassword({ actor, address, ...input });
    await writeSessionCookie(await signIn({ email: actor.name, password: input.newPassword, address }));
  },
);
