"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { getChangeAction } from "@/app/(console)/activity/actions";
import { Button, ButtonLink } from "@/components/ui/button";
import { DialogFooter } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { settleAction } from "@/components/ui/use-action";
import type { ChangeView } from "@/lib/changes/get-change";
import { paths } from "@/lib/paths";
import { ChangeProgress, describeCounts } from "./change-counts";
import { ChangeObstacles } from "./change-obstacles";
import { ChangeOutcome } from "./change-outcome";

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 1500;

/** The last step of a change dialog: follows the change until it ends. */
export function ChangeWatch({
  submitted,
  onClose,
}: {
  submitted: ChangeView;
  onClose: () => void;
}): ReactNode {
  const { change, trouble } = useWatchedChange(submitted);
  // The button that had the focus went with the form.
  const closeButton = useRef<HTMLButtonElement>(null);
  useEffect(() => closeButton.current?.focus(), []);
  return (
    <>
      <p className="font-medium wrap-anywhere">{change.summary}</p>
      {change.counts.total > 1 && (
        <div className="flex flex-col gap-1.5">
          <ChangeProgress label="Progress" counts={change.counts} />
          <p className="text-xs text-muted tabular-nums">{describeCounts(change.counts)}</p>
        </div>
      )}
      <ChangeOutcome change={change} />
      <ChangeObstacles change={change} />
      {trouble && <Notice tone="warn">{trouble}</Notice>}
      <DialogFooter>
        <ButtonLink href={paths.change(change.id)} variant="ghost">
          View change
        </ButtonLink>
        <Button variant="primary" ref={closeButton} onClick={onClose}>
          Close
        </Button>
      </DialogFooter>
    </>
  );
}

/** Asks briefly and often: a long wait inside an action would hold up every other action and refresh. */
function useWatchedChange(submitted: ChangeView): { change: ChangeView; trouble: string | null } {
  const router = useRouter();
  const [{ change, trouble, reads }, setWatch] = useState({
    change: submitted,
    trouble: null as string | null,
    reads: 0,
  });

  useEffect(() => {
    if (change.endedAt) {
      router.refresh();
      return;
    }
    async function read(): Promise<void> {
      const result = await settleAction(getChangeAction(change.id));
      setWatch({
        change: result.ok ? result.value : change,
        trouble: result.ok ? null : result.message,
        reads: reads + 1,
      });
    }
    const timer = setTimeout(() => void read(), Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 1.5 ** reads));
    return () => {
      clearTimeout(timer);
    };
  }, [change, reads, router]);

  return { change, trouble };
}
