import { ROLES, type Role } from "@/lib/auth/actor";

export const ROLE_WORDS: Record<Role, { label: string; may: string }> = {
  viewer: { label: "Viewer", may: "Reads OLTs, channels, customers and history, and changes nothing." },
  operator: { label: "Operator", may: "Also changes entitlements and the catalogue, and starts a sync." },
  admin: { label: "Admin", may: "Also manages OLTs, users and tokens." },
};

/** The role that a form or a URL names. Anything else counts as the lowest. */
export function roleNamed(name: string | undefined): Role {
  return ROLES.find((role) => role === name) ?? "viewer";
}
