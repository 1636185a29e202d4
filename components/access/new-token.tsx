"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { DialogFooter } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";

/** The one time that a token is shown. */
export function NewToken({ token, onDone }: { token: string; onDone: () => void }): ReactNode {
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
        <CopyButton text={token} what="the token" />
        <Button variant="primary" onClick={onDone}>
          Done
        </Button>
      </DialogFooter>
    </>
  );
}
