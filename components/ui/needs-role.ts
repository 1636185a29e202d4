import { hasRole, type Actor, type Role } from "@/lib/auth/actor";

/** A `disabledReason` for whoever lacks the role, and undefined for whoever has it. */
export function needsRole(actor: Pick<Actor, "role">, role: Role): string | undefined {
  return hasRole(actor, role) ? undefined : `This needs the ${role} role. You have the ${actor.role} role.`;
}
