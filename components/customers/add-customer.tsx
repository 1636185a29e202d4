"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { PanelButton, usePanel } from "@/components/ui/panel";
import type { OltChoice } from "@/lib/customers/olt-choices";
import { paths } from "@/lib/paths";
import { DetailFields } from "./detail-fields";
import { PlaceFields, placeIn } from "./place-fields";
import { NO_LIMITS, readLimits } from "./read-limits";

interface AddProps {
  olts: OltChoice[];
  /** The OLT to start with. */
  olt?: string;
}

export function AddCustomer({ barred, ...props }: AddProps & { barred: string | undefined }): ReactNode {
  const { panel, close } = usePanel();
  const obstacle = barred ?? whyNotAdd(props.olts);
  return (
    <>
      <PanelButton panel="add-customer" variant="primary" disabledReason={obstacle}>
        <Plus /> Add customer
      </PanelButton>
      {panel === "add-customer" && !obstacle && <AddDialog {...props} onClose={close} />}
    </>
  );
}

function whyNotAdd(olts: OltChoice[]): string | null {
  if (olts.length === 0) return "A customer needs an OLT that has been synced.";
  if (olts.some(({ features }) => features.customerRowStatus)) return null;
  return `${olts.length === 1 ? "This OLT does not let" : "None of the OLTs lets"} a manager add customers.`;
}

function AddDialog({ olts, olt, onClose }: AddProps & { onClose: () => void }): ReactNode {
  const router = useRouter();
  const first =
    olts.find(({ name }) => name === olt) ?? olts.find(({ features }) => features.customerRowStatus);
  const [where, setWhere] = useState({ olt: first?.name ?? "", onu: "", port: "" });
  const [details, setDetails] = useState({ name: "", account: "", ...NO_LIMITS });
  const features = olts.find(({ name }) => name === where.olt)?.features;
  // A limit typed for another OLT is not sent to one that lacks it.
  const shown = {
    ...details,
    ...(!features?.bandwidthLimits && { maxKbps: "" }),
    ...(!features?.conditionalAccess && { maxStreams: "" }),
  };
  const place = placeIn(where);
  const { limits, errors } = readLimits(shown);
  const { name, account } = details;
  return (
    <ChangeDialog
      open
      onClose={onClose}
      title="Add customer"
      submitLabel="Add customer"
      prompt={place ? "Correct the marked field first." : "Choose a port and its ONU."}
      fieldErrors={errors}
      request={place && limits && { action: "add-customer", ...place, name, account, ...limits }}
      onSubmitted={() => {
        if (place) router.push(paths.customer(place));
      }}
    >
      <PlaceFields olts={olts} value={where} onChange={setWhere} />
      <DetailFields
        value={shown}
        onChange={setDetails}
        features={features}
        blank={{ maxKbps: "The line rate", maxStreams: "No limit" }}
      />
    </ChangeDialog>
  );
}
