"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { usePanel } from "@/components/ui/panel";
import type { CustomerPlace } from "@/lib/changes/selection";
import type { OltChoice } from "@/lib/customers/olt-choices";
import { paths } from "@/lib/paths";
import { ACTION_WORDS } from "./action-words";
import { ConfirmPortsDialog } from "./confirm-ports-dialog";
import { EditCustomerDialog, type Details } from "./edit-customer-dialog";
import { MoveCustomerDialog } from "./move-customer-dialog";

interface ManageProps {
  place: CustomerPlace;
  details: Details;
  olts: OltChoice[];
}

/** The dialogs about the customer themselves, as `CustomerDialogs` are about what they hold. */
export function ManageDialogs({ place, details, olts }: ManageProps): ReactNode {
  const router = useRouter();
  const { panel, close } = usePanel();
  const customers = [place];
  const action = panel === "remove" ? "remove-customers" : panel;

  switch (action) {
    case "edit": {
      const features = olts.find(({ name }) => name === place.olt)?.features;
      return <EditCustomerDialog place={place} details={details} features={features} onClose={close} />;
    }
    case "move":
      return <MoveCustomerDialog from={place} olts={olts} onClose={close} />;
    case "confirm-ports":
      return <ConfirmPortsDialog selection={{ customers }} count={1} />;
    case "adopt":
      return (
        <ChangeDialog
          open
          onClose={close}
          title="Adopt customer"
          description="Lineup takes the channels and limits that this row holds as what was sold."
          submitLabel="Adopt"
          request={{ action: "adopt-drift", rows: [{ ...place, kind: "unknown-row" }] }}
        />
      );
    case "lock":
    case "shut-down":
    case "unlock":
    case "repair":
    case "remove-customers": {
      const { verb, danger, effect } = ACTION_WORDS[action];
      const removes = action === "remove-customers";
      return (
        <ChangeDialog
          open
          onClose={close}
          title={`${verb} customer`}
          description={effect}
          submitLabel={verb}
          danger={danger}
          schedulable={action !== "repair"}
          request={{ action, customers }}
          onSubmitted={({ id }) => {
            // This page is about to have nobody to show.
            if (removes) router.replace(paths.change(id));
          }}
        />
      );
    }
    default:
      return null;
  }
}
