"use client";

import { ChevronsUpDown, LogOut, UserRound } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Menu, MenuItem, MenuSeparator } from "@/components/ui/menu";
import { toastFailure } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";
import { signOutAction } from "@/app/(auth)/actions";
import type { Role } from "@/lib/auth/actor";
import { paths } from "@/lib/paths";
import { ThemeChoice } from "./theme-choice";

export function UserMenu({ name, role }: { name: string; role: Role }): ReactNode {
  const router = useRouter();
  const hydrated = useHydrated();
  const signOut = useAction(signOutAction, { onFailure: toastFailure });

  const trigger = (
    <button
      type="button"
      disabled={!hydrated}
      className="flex items-center gap-2 rounded-md p-1.5 text-left hover:bg-hover max-lg:justify-center"
    >
      <span
        aria-hidden
        className="grid size-7 shrink-0 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent uppercase"
      >
        {name.charAt(0)}
      </span>
      <span className="min-w-0 flex-1 text-xs max-lg:hidden">
        <span className="block truncate font-medium">{name}</span>
        <span className="block text-muted capitalize">{role}</span>
      </span>
      <ChevronsUpDown className="size-3.5 text-faint max-lg:hidden" />
    </button>
  );
  return (
    <Menu label={`Signed in as ${name} ${role}`} trigger={trigger} align="start">
      <ThemeChoice />
      <MenuSeparator />
      <MenuItem
        icon={<UserRound />}
        onSelect={() => {
          router.push(paths.account());
        }}
      >
        Your account
      </MenuItem>
      <MenuItem
        icon={<LogOut />}
        onSelect={() => {
          signOut.run(undefined);
        }}
      >
        Sign out
      </MenuItem>
    </Menu>
  );
}
