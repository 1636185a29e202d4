"use client";

import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { Button, type ButtonLook } from "./button";
import { toast } from "./toast";

/** `what` names the text in a sentence, such as "the token". */
export function CopyButton({ text, what, ...look }: { text: string; what: string } & ButtonLook): ReactNode {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      toast(`Copied ${what}.`);
    } catch {
      // Browsers offer the clipboard only over TLS or on loopback.
      toast(`The browser did not allow it. Select ${what} and copy it yourself.`, "warn");
    }
  }

  return (
    <Button {...look} onClick={() => void copy()}>
      <Copy /> Copy
    </Button>
  );
}
