"use client";

import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { DialogFooter } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { toast } from "@/components/ui/toast";

/** The one time that a token is shown. */
export function NewToken({ token, onDone }: { token: string; onDone: () => void }): ReactNode {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(token);
      toast("Copied the token.");
    } catch {
      // Browsers offer the clipboard only over TLS or on loopback.
      toast("The browser did not allow it. Select the token and copy it yourself.", "warn");
    }
  }

  return (
    <>
      <Notice tone="warn">Copy it now. Lineup keeps only a hash, and cannot show it again.</Notice>
      <TextField
        name="token"
        label="Token"
        hint="Send it in the header Authorization: Bearer TOKEN."
        value={token}
        readOnly
        mono
        onFocus={(event) => {
          event.target.select();
        }}
      />
      <DialogFooter>
        <Button onClick={() => void copy()}>
          <Copy /> Copy
        </Button>
        <Button variant="primary" onClick={onDone}>
          Done
        </Button>
      </DialogFooter>
    </>
  );
}
