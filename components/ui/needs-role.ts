import { hasRole, type Actor, type Role } from "@/lib/auth/actor";

/** Why the actor may not act, or undefined if they may. Screens pass it down as `barred`, to become a `disabledReason`. */
export function needsRole(actor: Pick<Actor, "role">, role: Role): string | undefined {
  return hasRole(actor, role) ? undefined : `This needs the ${role} role. You have the ${actor.role} role.`;
}
