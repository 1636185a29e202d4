"use client";

import { Check, Monitor, Moon, Sun } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { useState, type ReactNode } from "react";
import { MENU_ITEM } from "@/components/ui/menu";
import { remember } from "@/components/ui/remember";
import { parseTheme, THEME_COOKIE, THEMES } from "./theme";

const LOOKS = {
  system: { label: "System theme", Icon: Monitor },
  light: { label: "Light", Icon: Sun },
  dark: { label: "Dark", Icon: Moon },
};

function applyTheme(theme: string): void {
  document.documentElement.dataset.theme = theme;
  remember(THEME_COOKIE, theme);
}

/** Goes in a menu, and so renders only in the browser. */
export function ThemeChoice(): ReactNode {
  const [current] = useState(() => parseTheme(document.documentElement.dataset.theme));
  return (
    <DropdownMenu.RadioGroup aria-label="Theme" value={current} onValueChange={applyTheme}>
      {THEMES.map((theme) => {
        const { label, Icon } = LOOKS[theme];
        return (
          <DropdownMenu.RadioItem key={theme} value={theme} className={MENU_ITEM}>
            <Icon />
            {label}
            <DropdownMenu.ItemIndicator className="ml-auto text-accent">
              <Check />
            </DropdownMenu.ItemIndicator>
          </DropdownMenu.RadioItem>
        );
      })}
    </DropdownMenu.RadioGroup>
  );
}
