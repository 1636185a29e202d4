import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { cache } from "react";
import { paths } from "@/lib/paths";
import { hasRole, type Actor, type Role } from "./actor";
import { PATH_HEADER, returnPath } from "./return-path";
import { readSessionCookie } from "./session-cookie";
import { actorOfSession } from "./sessions";

/** Whoever is signed in. A layout and its page share one look-up. */
export const currentActor = cache(async (): Promise<Actor | null> => {
  const session = await readSessionCookie();
  return session ? actorOfSession(session) : null;
});

/** Every page calls this itself: a layout's check does not run again on navigation. */
export async function requireActor(role: Role): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) {
    const next = returnPath((await headers()).get(PATH_HEADER));
    redirect(paths.signIn(next === paths.overview() ? {} : { next }));
  }
  if (!hasRole(actor, role)) redirect(paths.noAccess(role));
  return actor;
}
