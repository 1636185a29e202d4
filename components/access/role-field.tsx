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
            className="grid cursor-pointer grid-cols-[auto_1fr] gap-x-2.5 px-3 py-2 hover:bg-subtle has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name="role"
              value={role}
              defaultChecked={role === defaultValue}
              className="mt-0.5 size-4 shrink-0"
            />
            <span className="font-medium">{ROLE_WORDS[role].label}</span>
            <span className="col-start-2 text-xs text-muted">{ROLE_WORDS[role].may}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
