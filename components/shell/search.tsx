"use client";

import { Search as SearchIcon } from "lucide-react";
import { Dialog } from "radix-ui";
import { useEffect, useState, type ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";
import { SearchPalette, type Destination } from "./search-palette";

export function Search({ destinations }: { destinations: Destination[] }): ReactNode {
  const [open, setOpen] = useState(false);
  const hydrated = useHydrated();

  useEffect(() => {
    function toggleOnShortcut(event: KeyboardEvent): void {
      if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "k") return;
      event.preventDefault();
      setOpen((wasOpen) => !wasOpen);
    }
    document.addEventListener("keydown", toggleOnShortcut);
    return () => {
      document.removeEventListener("keydown", toggleOnShortcut);
    };
  }, []);

  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger
        disabled={!hydrated}
        aria-keyshortcuts="Control+K Meta+K"
        className="mb-2 flex h-8 shrink-0 items-center gap-2.5 rounded-md border bg-raised px-2 text-muted shadow-xs hover:border-line-strong max-lg:justify-center"
      >
        <SearchIcon />
        <span className="max-lg:sr-only">Search</span>
        <kbd aria-hidden className="ml-auto font-sans text-xs text-faint max-lg:hidden">
          Ctrl K
        </kbd>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-50 flex items-start justify-center bg-scrim px-4 pt-[12vh]">
          <Dialog.Content
            aria-describedby={undefined}
            className="w-full max-w-xl animate-appear overflow-hidden rounded-xl border bg-raised shadow-overlay"
          >
            <Dialog.Title className="sr-only">Search</Dialog.Title>
            <SearchPalette
              destinations={destinations}
              onLeave={() => {
                setOpen(false);
              }}
            />
          </Dialog.Content>
        </Dialog.Overlay>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
