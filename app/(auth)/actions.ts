"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { addressIn } from "@/lib/auth/client-address";
import { setupInput, signInInput } from "@/lib/auth/inputs";
import { returnPath } from "@/lib/auth/return-path";
import { clearSessionCookie, readSessionCookie, writeSessionCookie } from "@/lib/auth/session-cookie";
import { signIn, signOut } from "@/lib/auth/sessions";
import { createFirstAdmin } from "@/lib/auth/setup-link";
import { publicAction } from "@/lib/http/action";
import { paths } from "@/lib/paths";

export const signInAction = publicAction({ input: signInInput }, async ({ input }) => {
  await writeSessionCookie(await signIn({ ...input, address: addressIn(await headers()) }));
  redirect(returnPath(input.next));
});

export const setupAction = publicAction({ input: setupInput }, async ({ input }) => {
  await createFirstAdmin(input);
  await writeSessionCookie(await signIn({ ...input, address: addressIn(await headers()) }));
  redirect(paths.overview());
});

/** Public, so that it also works once the session has ended. */
export const signOutAction = publicAction({ input: z.void() }, async () => {
  const session = await readSessionCookie();
  if (session) await signOut({ session });
  await clearSessionCookie();
  redirect(paths.signIn());
});
