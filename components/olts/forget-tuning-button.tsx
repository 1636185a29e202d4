"use client";

import type { ReactNode } from "react";
import { forgetTuningAction } from "@/app/(console)/olts/actions";
import { Button } from "@/components/ui/button";
import { toast, toastFailure } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";

export function ForgetTuningButton({
  name,
  disabledReason,
}: {
  name: string;
  disabledReason?: string;
}): ReactNode {
  const forget = useAction(forgetTuningAction, {
    onSuccess: () => {
      toast("Forgotten. The next sync starts at full speed.");
    },
    onFailure: toastFailure,
  });
  return (
    <Button
      size="sm"
      pending={forget.pending}
      disabledReason={disabledReason}
      onClick={() => {
        forget.run({ name });
      }}
    >
      Forget
    </Button>
  );
}
