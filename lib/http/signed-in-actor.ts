import { assertRole, type Actor, type Role } from "@/lib/auth/actor";
import { currentActor } from "@/lib/auth/require-actor";
import { LineupError } from "@/lib/errors";

/** Fails where a page would redirect, since a redirect would throw away what was typed. */
export async function signedInActor(role: Role): Promise<Actor> {
  const actor = await currentActor();
  if (!actor) {
    throw new LineupError("unauthenticated", "You are signed out. Sign in in another tab, then try again.");
  }
  assertRole(actor, role);
  return actor;
}
