"use client";

import { useState, type ReactNode } from "react";
import { releaseOltAction } from "@/app/(console)/restore/actions";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { formatCount } from "@/components/ui/format";
import { needsRole } from "@/components/ui/needs-role";
import { Notice } from "@/components/ui/notice";
import { toast } from "@/components/ui/toast";
import type { Role } from "@/lib/auth/actor";
import type { HeldOlt } from "@/lib/backup/review-restore";
import { ADDED_SINCE, countOf, GONE_SINCE } from "./kinds";

export function HeldOltActions({ olt, role }: { olt: HeldOlt; role: Role }): ReactNode {
  const [asking, setAsking] = useState<"adopt" | "release" | null>(null);
  const { name, differences } = olt;
  const added = countOf(olt.drift, ADDED_SINCE);
  const unread = olt.syncedAt ? null : `${name} has not been synced since the restore.`;
  const close = (): void => setAsking(null);

  return (
    <div className="flex justify-end gap-2 max-lg:flex-col">
      <Button
        size="sm"
        variant={!unread && added > 0 ? "primary" : "secondary"}
        aria-label={`Adopt additions on ${name}`}
        disabledReason={needsRole({ role }, "operator") ?? unread ?? (added === 0 ? "None are left." : null)}
        onClick={() => setAsking("adopt")}
      >
        Adopt additions
      </Button>
      <Button
        size="sm"
        variant={!unread && added === 0 ? "primary" : "secondary"}
        aria-label={`Release ${name}`}
        disabledReason={needsRole({ role }, "admin") ?? unread}
        onClick={() => setAsking("release")}
      >
        Release
      </Button>
      <ChangeDialog
        wide
        open={asking === "adopt"}
        onClose={close}
        title={`Adopt what was added on ${name}`}
        description="The customers, channels, grants and settings that the OLT has and the backup lacks count as sold. Nothing is written to the OLT, and there is no undo."
        submitLabel="Adopt"
        request={{ action: "adopt-drift", filter: { olt: name, kinds: ADDED_SINCE } }}
      />
      <ConfirmDialog
        open={asking === "release"}
        onClose={close}
        title={`Release writes to ${name}?`}
        confirmLabel="Release"
        danger={added > 0}
        typeToConfirm={added > 0 ? name : undefined}
        action={() => releaseOltAction({ name, differences })}
        onSuccess={() => toast(`Lineup writes to ${name} again.`)}
      >
        <Consequences olt={olt} added={added} />
      </ConfirmDialog>
    </div>
  );
}

function Consequences({ olt, added }: { olt: HeldOlt; added: number }): ReactNode {
  const gone = countOf(olt.drift, GONE_SINCE);
  const who = olt.enforces ? "This OLT enforces, so its next sync" : "A waiting write, a repair or a push";
  return (
    <>
      {olt.differences === 0 && <p>{olt.name} holds what Lineup has as sold.</p>}
      {added > 0 && (
        <Notice tone="bad" title={`${formatCount(added, "addition has", "additions have")} not been adopted`}>
          {who} can take away what was sold since the backup.
        </Notice>
      )}
      {gone > 0 && (
        <p>
          In {formatCount(gone, "place")} the OLT lacks something that Lineup has as sold. {who} can open that
          again.
        </p>
      )}
      {olt.pendingTargets > 0 && (
        <p>{formatCount(olt.pendingTargets, "waiting write goes", "waiting writes go")} ahead at once.</p>
      )}
      {olt.unorderedLinks > 0 && (
        <p>
          Lineup leaves alone the {formatCount(olt.unorderedLinks, "timed link")} for which it has no order,
          so those customers can watch. Enter the orders again to have them in the ledger.
        </p>
      )}
    </>
  );
}
