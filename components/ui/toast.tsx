"use client";

import { X } from "lucide-react";
import { Toast } from "radix-ui";
import { useEffect, useState, type ReactNode } from "react";
import { ToneIcon } from "./notice";
import type { Tone } from "./tone";

interface Message {
  id: number;
  text: string;
  tone: Tone;
}

const MOST_SHOWN = 4;
let lastId = 0;
let show: ((message: Message) => void) | null = null;

/** A passing word on what an action did. A bad one stays until it is dismissed. */
export function toast(text: string, tone: Tone = "good"): void {
  show?.({ id: ++lastId, text, tone });
}

/** The `onFailure` of an action that has no form to show its failure in. */
export function toastFailure({ message }: { message: string }): void {
  toast(message, "bad");
}

export function Toaster(): ReactNode {
  const [messages, setMessages] = useState<Message[]>([]);
  useEffect(() => {
    show = (message) => {
      setMessages((shown) => [...shown, message].slice(-MOST_SHOWN));
    };
    return () => {
      show = null;
    };
  }, []);

  return (
    <Toast.Provider>
      {messages.map(({ id, text, tone }) => (
        <Toast.Root
          key={id}
          duration={tone === "bad" ? Infinity : 5000}
          onOpenChange={() => {
            setMessages((shown) => shown.filter((message) => message.id !== id));
          }}
          className="flex animate-appear items-start gap-2.5 rounded-lg border bg-raised py-2.5 pr-2 pl-3 shadow-overlay"
        >
          <ToneIcon tone={tone} className="mt-0.5" />
          <Toast.Description className="flex-1 wrap-anywhere">{text}</Toast.Description>
          <Toast.Close aria-label="Dismiss" className="-my-0.5 rounded-sm p-1 text-faint hover:text-ink">
            <X />
          </Toast.Close>
        </Toast.Root>
      ))}
      <Toast.Viewport className="fixed right-4 bottom-4 z-60 flex w-88 flex-col gap-2 outline-none" />
    </Toast.Provider>
  );
}
