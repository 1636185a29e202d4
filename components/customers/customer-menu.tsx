"use client";

import { ArrowRightLeft, Lock, LockOpen, Power, Trash2, Wrench } from "lucide-react";
import type { ReactNode } from "react";
import { MenuItem, MenuSeparator, MoreActions } from "@/components/ui/menu";
import { usePanel } from "@/components/ui/panel";
import type { CustomerView } from "@/lib/customers/customer-view";
import type { Features } from "@/lib/mib/channel-change";

interface MenuProps extends Pick<CustomerView, "olt" | "adminState"> {
  features: Features | undefined;
  barred: string | undefined;
}

export function CustomerMenu({ olt, adminState, features, barred }: MenuProps): ReactNode {
  const { show } = usePanel();
  const opens = (panel: string) => (): void => {
    show({ panel, subject: null });
  };
  const noState = barred ?? (features?.customerAdminStatus ? null : `${olt} cannot lock customers.`);
  const noRows =
    barred ?? (features?.customerRowStatus ? null : `${olt} does not let a manager remove customers.`);
  const locked = adminState === "locked" ? "Locked already." : null;
  return (
    <MoreActions>
      <MenuItem icon={<Lock />} onSelect={opens("lock")} disabledReason={noState ?? locked}>
        Lock
      </MenuItem>
      <MenuItem
        icon={<Power />}
        onSelect={opens("shut-down")}
        disabledReason={
          noState ?? locked ?? (adminState === "shuttingDown" ? "Shutting down already." : null)
        }
      >
        Shut down
      </MenuItem>
      <MenuItem
        icon={<LockOpen />}
        onSelect={opens("unlock")}
        disabledReason={noState ?? (adminState === "unlocked" ? "Not locked." : null)}
      >
        Unlock
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={<ArrowRightLeft />} onSelect={opens("move")} disabledReason={noRows}>
        Move
      </MenuItem>
      <MenuItem icon={<Wrench />} onSelect={opens("repair")} disabledReason={barred}>
        Repair
      </MenuItem>
      <MenuSeparator />
      <MenuItem icon={<Trash2 />} danger onSelect={opens("remove")} disabledReason={noRows}>
        Remove
      </MenuItem>
    </MoreActions>
  );
}
