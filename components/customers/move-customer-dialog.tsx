"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { CheckboxField } from "@/components/ui/field";
import type { CustomerPlace } from "@/lib/changes/selection";
import type { OltChoice } from "@/lib/customers/olt-choices";
import { paths } from "@/lib/paths";
import { PlaceFields, placeIn } from "./place-fields";

interface MoveProps {
  from: CustomerPlace;
  olts: OltChoice[];
  onClose: () => void;
}

export function MoveCustomerDialog({ from, olts, onClose }: MoveProps): ReactNode {
  const router = useRouter();
  const [where, setWhere] = useState({ olt: from.olt, onu: "", port: "" });
  const [swaps, setSwaps] = useState(false);
  const to = placeIn(where);
  return (
    <ChangeDialog
      open
      onClose={onClose}
      title="Move customer"
      description={`Everything that they bought goes with them, and leaves ${from.olt} ${from.onu}/${from.port}.`}
      submitLabel={swaps ? "Swap" : "Move"}
      prompt="Choose the new port and its ONU."
      request={
        to && { action: "move-customers", moves: [{ from, to }, ...(swaps ? [{ from: to, to: from }] : [])] }
      }
      onSubmitted={() => {
        if (to) router.replace(paths.customer(to));
      }}
    >
      <PlaceFields olts={olts} value={where} onChange={setWhere} />
      <CheckboxField
        name="swap"
        label="Swap with the customer who is there"
        checked={swaps}
        onChange={(event) => {
          setSwaps(event.target.checked);
        }}
      />
    </ChangeDialog>
  );
}
