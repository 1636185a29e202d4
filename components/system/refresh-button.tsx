"use client";

import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { refreshSystemAction } from "@/app/(console)/olts/actions";
import { Button } from "@/components/ui/button";
import { toastFailure } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";

export function RefreshButton({
  name,
  refreshing,
  disabledReason,
}: {
  name: string;
  refreshing: boolean;
  disabledReason: string | null;
}): ReactNode {
  const { run, pending } = useAction(refreshSystemAction, { onFailure: toastFailure });
  const isBusy = pending || refreshing;
  return (
    <Button size="sm" pending={isBusy} disabledReason={disabledReason} onClick={() => run({ name })}>
      {!isBusy && <RefreshCw />} <span className="max-lg:sr-only">Refresh</span>
    </Button>
  );
}
