"use client";

import type { ReactNode } from "react";
import { extendEventAction } from "@/app/(console)/ppv/actions";
import { Button } from "@/components/ui/button";
import { toast, toastFailure } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";

const STEPS_IN_MINUTES = [15, 30, 60];

interface ExtendProps {
  event: number;
  stop: Date;
  barred: string | undefined;
}

export function ExtendButtons({ event, stop, barred }: ExtendProps): ReactNode {
  const call = useAction(extendEventAction, {
    onSuccess: ({ counts }) =>
      toast(
        counts.pending > 0
          ? "The stop is moved. Each OLT's confirmation shows on this page."
          : "The stop is moved.",
      ),
    onFailure: toastFailure,
  });
  return (
    <div role="group" aria-label="Extend" className="flex items-center gap-1.5">
      <span className="mr-0.5 text-xs text-muted">Extend</span>
      {STEPS_IN_MINUTES.map((minutes) => (
        <Button
          key={minutes}
          size="sm"
          disabledReason={barred ?? (call.pending ? "Extending…" : null)}
          onClick={() => call.run({ event, minutes, seenStop: stop })}
        >
          +{minutes} min
        </Button>
      ))}
    </div>
  );
}
