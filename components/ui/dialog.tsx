"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useRef, type ReactNode } from "react";
import { Button } from "./button";

export interface DialogProps {
  open: boolean;
  onClose: () => void;
  title: string;
  description?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

/** Its children exist only while it is open, so each opening starts afresh. */
export function Dialog({
  open,
  onClose,
  title,
  description,
  wide = false,
  children,
}: DialogProps): ReactNode {
  const opener = useRef<Element | null>(null);
  return (
    <Radix.Root open={open} onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 flex items-start justify-center overflow-y-auto bg-scrim px-4 pt-[12vh] pb-8">
          <Radix.Content
            {...(description ? {} : { "aria-describedby": undefined })}
            // Radix returns focus only to a trigger of its own, and these dialogs are opened by state.
            onOpenAutoFocus={() => {
              opener.current = document.activeElement;
            }}
            onCloseAutoFocus={() => {
              if (opener.current instanceof HTMLElement) opener.current.focus();
            }}
            // A stray click must not throw away what was typed.
            onInteractOutside={(event) => {
              event.preventDefault();
            }}
            // Escape closes an open list of suggestions first.
            onEscapeKeyDown={(event) => {
              if (document.activeElement?.matches("[data-suggesting=true]")) event.preventDefault();
            }}
            className={clsx(
              "relative flex w-full animate-appear flex-col gap-4 rounded-xl border bg-raised p-5 shadow-overlay outline-none",
              wide ? "max-w-2xl" : "max-w-lg",
            )}
          >
            <div className="pr-8 wrap-anywhere">
              <Radix.Title className="text-base font-semibold">{title}</Radix.Title>
              {description && (
                <Radix.Description asChild>
                  <div className="mt-1 text-muted">{description}</div>
                </Radix.Description>
              )}
            </div>
            {children}
            <Button
              variant="ghost"
              size="icon"
              aria-label="Dismiss"
              onClick={onClose}
              className="absolute top-4 right-4"
            >
              <X />
            </Button>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}

export function DialogFooter({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="-mx-5 mt-1 -mb-5 flex items-center justify-end gap-2 border-t px-5 py-3">{children}</div>
  );
}
