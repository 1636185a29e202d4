"use client";

import { useState, type ReactNode } from "react";
import { releaseOltAction } from "@/app/(console)/restore/actions";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { formatCount, formatList } from "@/components/ui/format";
import type { ActionResult } from "@/lib/http/action-result";

/** For a large fleet: releases every OLT that has been synced and differs in nothing. */
export function ReleaseInStep({ names, barred }: { names: string[]; barred: string | undefined }): ReactNode {
  const [open, setOpen] = useState(false);

  async function releaseEach(): Promise<ActionResult<null>> {
    for (const name of names) {
      const result = await releaseOltAction({ name, differences: 0 });
      if (!result.ok) return result;
    }
    return { ok: true, value: null };
  }

  return (
    <>
      <Button
        size="sm"
        disabledReason={
          barred ?? (names.length === 0 ? "None is both synced and without differences." : null)
        }
        onClick={() => setOpen(true)}
      >
        Release all without differences
      </Button>
      <ConfirmDialog
        open={open}
        onClose={() => setOpen(false)}
        title={`Release writes to ${formatCount(names.length, "OLT")}?`}
        confirmLabel="Release"
        action={releaseEach}
      >
        <p>A sync since the restore found just what was sold on {formatList(names, 10)}.</p>
      </ConfirmDialog>
    </>
  );
}
