import { LineupError } from "@/lib/errors";

/** In rising order: each role may do all that the one before it may. */
export const ROLES = ["viewer", "operator", "admin"] as const;
export type Role = (typeof ROLES)[number];

/** Whoever asks for an operation. */
export interface Actor {
  kind: "user" | "token" | "system";
  id: string | null;
  name: string;
  role: Role;
}

/** Lineup acting by itself, as when it enforces. */
export const LINEUP_ITSELF: Actor = { kind: "system", id: null, name: "Lineup", role: "admin" };

/** Whoever runs the `lineup` command, and so can reach the database anyway. */
export const COMMAND_LINE: Actor = { kind: "system", id: null, name: "Command line", role: "admin" };

export function hasRole(actor: Pick<Actor, "role">, needed: Role): boolean {
  return ROLES.indexOf(actor.role) >= ROLES.indexOf(needed);
}

export function assertRole(actor: Actor, needed: Role): void {
  if (hasRole(actor, needed)) return;
  const holder = actor.kind === "token" ? "this token has" : "you have";
  throw new LineupError("forbidden", `This needs the ${needed} role, and ${holder} the ${actor.role} role.`);
}
