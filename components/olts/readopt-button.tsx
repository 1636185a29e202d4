"use client";

import { useState, type ReactNode } from "react";
import { readoptOltAction } from "@/app/(console)/olts/actions";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { formatCount } from "@/components/ui/format";
import { toast } from "@/components/ui/toast";

interface ReadoptProps {
  name: string;
  customers: number;
  disabledReason: string | undefined;
}

export function ReadoptButton({ name, customers, disabledReason }: ReadoptProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button
        disabledReason={disabledReason}
        onClick={() => {
          setOpen(true);
        }}
      >
        Adopt again
      </Button>
      <ConfirmDialog
        open={open}
        onClose={() => {
          setOpen(false);
        }}
        title={`Adopt ${name} again?`}
        confirmLabel="Adopt again"
        danger
        action={() => readoptOltAction({ name })}
        onSuccess={() => {
          toast(`The next sync adopts ${name} again.`);
        }}
      >
        <p>
          This replaces the direct grants of its{" "}
          <strong className="font-medium text-ink">{formatCount(customers, "customer")}</strong> with what the
          OLT holds, read in the bit order now set. Nothing is written to the OLT.
        </p>
        <p>Names, accounts and packages stay, and so does every grant that a change has named since.</p>
      </ConfirmDialog>
    </>
  );
}
