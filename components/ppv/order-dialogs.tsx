"use client";

import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { SelectField } from "@/components/ui/field";
import { usePanel } from "@/components/ui/panel";
import type { CustomerPlace } from "@/lib/changes/selection";
import type { Offer } from "@/lib/ppv/list-customer-orders";
import { formatClock, formatDay, formatOffset } from "@/lib/ppv/zoned-time";

interface Props {
  place: CustomerPlace;
  offers: Offer[];
}

export function OrderDialogs({ place, offers }: Props): ReactNode {
  const { panel, subject, close } = usePanel();
  return (
    <>
      {panel === "order" && (
        <OrderDialog place={place} offers={offers} first={subject ?? ""} onClose={close} />
      )}
      <ChangeDialog
        open={panel === "cancel-order"}
        onClose={close}
        title="Cancel this order?"
        description="During the show the channel closes at once, unless the customer holds it anyway."
        request={{ action: "cancel-orders", event: Number(subject), customers: [place] }}
        submitLabel="Cancel the order"
        danger
      />
    </>
  );
}

function OrderDialog({
  place,
  offers,
  first,
  onClose,
}: Props & { first: string; onClose: () => void }): ReactNode {
  const [chosen, setChosen] = useState(first);
  const offer = offers.find(({ id }) => String(id) === chosen);
  return (
    <ChangeDialog
      open
      onClose={onClose}
      title="Order an event"
      request={offer ? { action: "order", event: offer.id, customers: [place] } : null}
      prompt="Choose an event first."
      submitLabel="Order"
    >
      <SelectField
        name="event"
        label="Event"
        hint={
          offer &&
          `On ${offer.channelName}.${offer.phase === "running" ? " It is running, so the channel opens at once." : ""}`
        }
        options={[
          { value: "", label: "Choose an event" },
          ...offers.map((one) => ({ value: String(one.id), label: labelOf(one) })),
        ]}
        value={offer ? chosen : ""}
        onChange={({ target }) => setChosen(target.value)}
      />
    </ChangeDialog>
  );
}

function labelOf({ title, start, timeZone: zone }: Offer): string {
  return `${title} (${formatDay(start, zone, { year: false })}, ${formatClock(start, zone)} ${formatOffset(start, zone)})`;
}
