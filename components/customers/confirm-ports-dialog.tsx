"use client";

import type { ReactNode } from "react";
import { confirmPortsAction } from "@/app/(console)/customers/actions";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { formatCount } from "@/components/ui/format";
import { usePanel } from "@/components/ui/panel";
import { toast } from "@/components/ui/toast";
import type { Selection } from "@/lib/changes/selection";

export function ConfirmPortsDialog({ selection, count }: { selection: Selection; count: number }): ReactNode {
  const { panel, close } = usePanel();
  const isOne = count === 1;
  return (
    <ConfirmDialog
      open={panel === "confirm-ports"}
      onClose={close}
      title={isOne ? "Confirm this port?" : `Confirm the ports of ${formatCount(count, "customer")}?`}
      confirmLabel={isOne ? "Confirm port" : "Confirm ports"}
      action={() => confirmPortsAction(selection)}
      onSuccess={({ confirmed }) => {
        toast(`Confirmed ${formatCount(confirmed, "port")}. Held changes go on.`);
      }}
    >
      <p>
        You vouch that {isOne ? "this customer is" : "each of them is"} still behind the same index, as when
        an interface was only renamed. Held changes are then written.
      </p>
      <p>
        If the index now leads to somebody else&apos;s line, they would get these channels. Remap the customer
        instead.
      </p>
    </ConfirmDialog>
  );
}
