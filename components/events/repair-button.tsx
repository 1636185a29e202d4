"use client";

import { Wrench } from "lucide-react";
import type { ReactNode } from "react";
import { repairDeniedAction } from "@/app/(console)/events/actions";
import { Button } from "@/components/ui/button";
import { toast, toastFailure } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";

export function RepairButton({ id, barred }: { id: string; barred: string | undefined }): ReactNode {
  const repair = useAction(repairDeniedAction, {
    onSuccess: ({ status, problems }) => {
      if (status === "confirmed") toast("Repaired. The OLT has confirmed it.");
      else if (status === "running")
        toast("The repair waits for the OLT. Activity shows how it goes.", "warn");
      else toast(problems[0]?.detail ?? "The repair failed. Activity says why.", "bad");
    },
    onFailure: toastFailure,
  });
  return (
    <Button
      size="sm"
      variant="primary"
      pending={repair.pending}
      disabledReason={barred}
      onClick={() => {
        repair.run({ id });
      }}
    >
      <Wrench /> Repair
    </Button>
  );
}
