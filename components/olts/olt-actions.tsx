"use client";

import { Pause, Pencil, Play, RefreshCw, Trash2, Wrench } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import {
  pauseOltAction,
  removeOltAction,
  resumeOltAction,
  syncOltAction,
} from "@/app/(console)/olts/actions";
import { Button, ButtonLink } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { formatCount } from "@/components/ui/format";
import { MenuItem, MenuSeparator, MoreActions } from "@/components/ui/menu";
import { needsRole } from "@/components/ui/needs-role";
import { PanelButton } from "@/components/ui/panel";
import { toast, toastFailure } from "@/components/ui/toast";
import { useAction } from "@/components/ui/use-action";
import type { Role } from "@/lib/auth/actor";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";

interface ActionsProps {
  olt: OltView;
  role: Role;
}

export function OltActions({ olt, role }: ActionsProps): ReactNode {
  const router = useRouter();
  const [asking, setAsking] = useState<"pause" | "remove" | null>(null);
  const close = (): void => {
    setAsking(null);
  };
  const { name } = olt;
  const notAdmin = needsRole({ role }, "admin");
  const customers = formatCount(olt.soldCustomers, "customer");

  return (
    <>
      {olt.paused && <ResumeButton olt={olt} role={role} />}
      <SyncButton olt={olt} role={role} />
      <PanelButton
        panel="repair-olt"
        subject={name}
        disabledReason={needsRole({ role }, "operator") ?? whyNotRepair(olt)}
      >
        <Wrench /> Repair
      </PanelButton>
      <ButtonLink href={paths.editOlt(name)} disabledReason={notAdmin}>
        <Pencil /> Edit
      </ButtonLink>
      <MoreActions>
        <MenuItem
          icon={<Pause />}
          disabledReason={notAdmin ?? (olt.paused ? "It is paused already." : null)}
          onSelect={() => {
            setAsking("pause");
          }}
        >
          Pause
        </MenuItem>
        <MenuSeparator />
        <MenuItem
          icon={<Trash2 />}
          danger
          disabledReason={notAdmin}
          onSelect={() => {
            setAsking("remove");
          }}
        >
          Remove
        </MenuItem>
      </MoreActions>

      <ConfirmDialog
        open={asking === "pause"}
        onClose={close}
        title={`Pause ${name}?`}
        confirmLabel="Pause"
        action={() => pauseOltAction({ name })}
      >
        <p>
          Lineup will neither poll nor write to it. Nobody stops watching, but changes for its {customers}{" "}
          wait until it is resumed.
        </p>
      </ConfirmDialog>
      <ConfirmDialog
        open={asking === "remove"}
        onClose={close}
        title={`Remove ${name}?`}
        confirmLabel="Remove OLT"
        danger
        typeToConfirm={name}
        action={() => removeOltAction({ name })}
        onSuccess={({ id }) => {
          toast(`Removed ${name}.`);
          router.replace(paths.removedOlt(id));
        }}
      >
        <p>
          Lineup forgets {name} and its <strong className="font-medium text-ink">{customers}</strong>. What
          was sold to them goes to an archive that you can read and download.
        </p>
        <p>Nothing is sent to the OLT, so they keep the channels that they have now.</p>
        {olt.pendingTargets > 0 && (
          <p>{formatCount(olt.pendingTargets, "pending write")} will be given up.</p>
        )}
      </ConfirmDialog>
    </>
  );
}

function whyNotRepair({ name, misadopted, writeHold }: OltView): string | null {
  if (misadopted) return `${name} was adopted under another bit order. Adopt it again first.`;
  return writeHold?.code === "not-synced" || writeHold?.code === "no-mib" ? writeHold.reason : null;
}

function SyncButton({ olt, role }: ActionsProps): ReactNode {
  const sync = useAction(syncOltAction, { onFailure: toastFailure });
  const paused = olt.paused ? `${olt.name} is paused. Resume it to sync it.` : null;
  return (
    <Button
      disabledReason={needsRole({ role }, "operator") ?? paused}
      onClick={() => {
        sync.run({ name: olt.name });
      }}
    >
      <RefreshCw className={sync.pending || olt.sync ? "animate-spin" : undefined} /> Sync now
    </Button>
  );
}

function ResumeButton({ olt, role }: ActionsProps): ReactNode {
  const resume = useAction(resumeOltAction, { onFailure: toastFailure });
  return (
    <Button
      variant="primary"
      pending={resume.pending}
      disabledReason={needsRole({ role }, "admin")}
      onClick={() => {
        resume.run({ name: olt.name });
      }}
    >
      {!resume.pending && <Play />} Resume
    </Button>
  );
}
