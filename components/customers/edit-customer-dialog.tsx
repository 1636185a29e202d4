"use client";

import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import type { CustomerPlace } from "@/lib/changes/selection";
import type { CustomerView } from "@/lib/customers/customer-view";
import type { Features } from "@/lib/mib/channel-change";
import { DetailFields, type DetailsText } from "./detail-fields";
import { readLimits } from "./read-limits";

export type Details = Pick<CustomerView, keyof DetailsText>;

interface EditProps {
  place: CustomerPlace;
  details: Details;
  features: Features | undefined;
  onClose: () => void;
}

export function EditCustomerDialog({ place, details, features, onClose }: EditProps): ReactNode {
  const [opened] = useState<DetailsText>({
    name: details.name ?? "",
    account: details.account ?? "",
    maxKbps: details.maxKbps === null ? "" : String(details.maxKbps / 1000),
    maxStreams: details.maxStreams?.toString() ?? "",
  });
  const [text, setText] = useState(opened);
  // Only what was altered here is sent, so that a colleague's edit of another field stands.
  const altered = (field: keyof DetailsText): string | undefined =>
    text[field] === opened[field] ? undefined : text[field];
  const { limits, errors } = readLimits({
    maxKbps: altered("maxKbps") ?? "",
    maxStreams: altered("maxStreams") ?? "",
  });
  const edit = { name: altered("name"), account: altered("account"), ...limits };
  const isEdited = Object.values<unknown>(edit).some((value) => value !== undefined);
  return (
    <ChangeDialog
      open
      onClose={onClose}
      title="Edit customer"
      submitLabel="Save"
      prompt={limits ? "Nothing is changed yet." : "Correct the marked field first."}
      fieldErrors={errors}
      request={limits && isEdited ? { action: "edit-customer", ...place, ...edit } : null}
    >
      <DetailFields value={text} onChange={setText} features={features} />
    </ChangeDialog>
  );
}
