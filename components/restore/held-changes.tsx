"use client";

import { useState, type ReactNode } from "react";
import { releaseChangeAction } from "@/app/(console)/restore/actions";
import { CancelDialog } from "@/components/changes/cancel-dialog";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Link } from "@/components/ui/link";
import { needsRole } from "@/components/ui/needs-role";
import { LocalTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { Role } from "@/lib/auth/actor";
import type { HeldChange } from "@/lib/backup/review-restore";
import { paths } from "@/lib/paths";

export function HeldChanges({ changes, role }: { changes: HeldChange[]; role: Role }): ReactNode {
  const columns: Column<HeldChange>[] = [
    {
      header: "Change",
      cell: ({ id, summary }) => (
        <Link href={paths.change(id)} variant="strong">
          {summary}
        </Link>
      ),
    },
    { header: "By", secondary: true, cell: ({ actor }) => actor },
    {
      header: "Scheduled for",
      cell: ({ runAt, overdue }) => (
        <div className="flex flex-wrap items-center gap-x-2">
          <LocalTime time={runAt} /> {overdue && <Badge tone="warn">May have run</Badge>}
        </div>
      ),
    },
    { header: "Actions", hideHeader: true, cell: (change) => <Actions change={change} role={role} /> },
  ];
  return <Table label="Held scheduled changes" columns={columns} rows={changes} rowKey={({ id }) => id} />;
}

function Actions({ change: { id, summary, overdue }, role }: { change: HeldChange; role: Role }): ReactNode {
  const [asking, setAsking] = useState<"cancel" | "release" | null>(null);
  const close = (): void => setAsking(null);
  const release = overdue ? "Run now" : "Release";
  return (
    <div className="flex justify-end gap-2 max-lg:flex-col">
      <Button size="sm" disabledReason={needsRole({ role }, "operator")} onClick={() => setAsking("cancel")}>
        Cancel
      </Button>
      <Button size="sm" disabledReason={needsRole({ role }, "admin")} onClick={() => setAsking("release")}>
        {release}
      </Button>
      <CancelDialog open={asking === "cancel"} onClose={close} change={{ id, summary }} />
      <ConfirmDialog
        open={asking === "release"}
        onClose={close}
        danger={overdue}
        title={overdue ? "Run this change now?" : "Release this change?"}
        confirmLabel={release}
        action={() => releaseChangeAction(id)}
      >
        <p className="font-medium text-ink">{summary}</p>
        <p>
          {overdue
            ? "If it ran before the restore, running it again undoes whatever was decided after it."
            : "It starts at its time."}
        </p>
      </ConfirmDialog>
    </div>
  );
}
