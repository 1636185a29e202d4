import type { ReactNode } from "react";
import { ROLES, type Role } from "@/lib/auth/actor";
import { ROLE_WORDS } from "./roles";

export function RoleField({ defaultValue }: { defaultValue: Role }): ReactNode {
  return (
    <fieldset>
      <legend className="mb-1.5 font-medium">Role</legend>
      <div className="divide-y overflow-clip rounded-md border border-line-strong">
        {ROLES.map((role) => (
          <label
            key={role}
            className="flex cursor-pointer gap-2.5 px-3 py-2 hover:bg-subtle has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name="role"
              value={role}
              defaultChecked={role === defaultValue}
              className="mt-0.5 size-4 shrink-0"
            />
            <span>
              <span className="block font-medium">{ROLE_WORDS[role].label}</span>
              <span className="block text-xs text-muted">{ROLE_WORDS[role].may}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
