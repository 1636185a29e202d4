"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { deletePackageAction } from "@/app/(console)/packages/actions";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Dialog, DialogFooter } from "@/components/ui/dialog";
import { formatCount } from "@/components/ui/format";
import { PanelButton, usePanel } from "@/components/ui/panel";
import { toast } from "@/components/ui/toast";
import type { PackageView } from "@/lib/catalog/read-packages";
import { paths } from "@/lib/paths";
import { EditPackageDialog } from "./edit-package-dialog";

/** The dialog that the URL's panel names, if any. */
export function PackageDialogs({ view }: { view: PackageView }): ReactNode {
  const { panel, close } = usePanel();
  const { name } = view;
  switch (panel) {
    case "edit":
      return <EditPackageDialog view={view} onClose={close} />;
    case "delete":
      return <DeleteDialog view={view} onClose={close} />;
    case "revoke":
      return (
        <ChangeDialog
          open
          danger
          onClose={close}
          title={`Revoke ${name} from all its subscribers`}
          submitLabel="Revoke"
          request={{ action: "revoke", packages: [name], filter: { package: name } }}
        />
      );
    case "convert":
      return (
        <ChangeDialog
          open
          onClose={close}
          title={`Turn direct grants into ${name}`}
          description="They watch the same channels as before, and nothing is written to an OLT. From then on they follow the package when it is edited."
          submitLabel="Turn into the package"
          request={{ action: "convert-to-package", package: name, all: true }}
        />
      );
    default:
      return null;
  }
}

function DeleteDialog({
  view: { name, subscribers },
  onClose,
}: {
  view: PackageView;
  onClose: () => void;
}): ReactNode {
  const router = useRouter();
  const title = `Delete ${name}`;
  if (subscribers > 0) {
    const description = `It has ${formatCount(subscribers, "subscriber")}. Revoke it from them, then delete it.`;
    return (
      <Dialog open onClose={onClose} title={title} description={description}>
        <DialogFooter>
          <Button onClick={onClose}>Cancel</Button>
          <PanelButton panel="revoke" variant="danger">
            Revoke from {formatCount(subscribers, "subscriber")}…
          </PanelButton>
        </DialogFooter>
      </Dialog>
    );
  }
  return (
    <ConfirmDialog
      open
      danger
      onClose={onClose}
      title={title}
      confirmLabel="Delete"
      action={() => deletePackageAction(name)}
      onSuccess={() => {
        toast(`Deleted ${name}.`);
        router.replace(paths.packages());
      }}
    >
      <p>
        Nobody holds it. Its channels stay in the catalogue. Undoing an earlier revoke will not bring it back.
      </p>
    </ConfirmDialog>
  );
}
