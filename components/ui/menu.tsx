"use client";

import clsx from "clsx";
import { Ellipsis } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { Button } from "./button";

export const MENU_ITEM =
  "flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 py-1 outline-none select-none data-highlighted:bg-hover";

interface MenuProps {
  label: string;
  /** In place of the "…" button. */
  trigger?: ReactElement;
  align?: "start" | "end";
  children: ReactNode;
}

export function Menu({ label, trigger, align = "end", children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild aria-label={label}>
        {trigger ?? (
          <Button variant="ghost" size="icon">
            <Ellipsis />
          </Button>
        )}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          className="z-50 max-w-72 min-w-48 animate-appear rounded-lg border bg-raised p-1 shadow-overlay outline-none"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** The last of a page's actions, which holds the rarer ones. */
export function MoreActions({ children }: { children: ReactNode }): ReactNode {
  const trigger = (
    <Button className="w-8 px-0!">
      <Ellipsis />
    </Button>
  );
  return (
    <Menu label="More actions" trigger={trigger}>
      {children}
    </Menu>
  );
}

interface MenuItemProps {
  onSelect: () => void;
  icon?: ReactNode;
  danger?: boolean;
  disabledReason?: string | null;
  children: ReactNode;
}

export function MenuItem({ onSelect, icon, danger, disabledReason, children }: MenuItemProps): ReactNode {
  return (
    <DropdownMenu.Item
      disabled={Boolean(disabledReason)}
      onSelect={onSelect}
      className={clsx(
        MENU_ITEM,
        "data-disabled:cursor-not-allowed data-disabled:text-faint",
        danger && "text-bad",
      )}
    >
      {icon}
      <span>
        {children}
        {disabledReason && <span className="block text-xs">{disabledReason}</span>}
      </span>
    </DropdownMenu.Item>
  );
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className="-mx-1 my-1 border-t" />;
}
