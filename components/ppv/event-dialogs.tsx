"use client";

import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { TextField } from "@/components/ui/field";
import { formatCount } from "@/components/ui/format";
import { usePanel } from "@/components/ui/panel";
import type { EventView } from "@/lib/ppv/event-view";
import { draftOf, readDraft } from "./event-draft";
import { EventFields } from "./event-fields";

interface Props {
  event: EventView;
  onClose: () => void;
}

export function EventDialogs({ event }: { event: EventView }): ReactNode {
  const { panel, close } = usePanel();
  return (
    <>
      {panel === "reschedule" && <RescheduleDialog event={event} onClose={close} />}
      {panel === "cancel-event" && <CancelDialog event={event} onClose={close} />}
      <ChangeDialog
        open={panel === "check-event"}
        onClose={close}
        title="Check and arm again"
        description="Lineup reads every order on its OLT, and writes whatever is missing."
        request={{ action: "check-event", event: event.id }}
        submitLabel="Check and arm"
      />
    </>
  );
}

function RescheduleDialog({ event, onClose }: Props): ReactNode {
  const [original] = useState(() => draftOf(event));
  const [draft, setDraft] = useState(original);
  const { details, errors } = readDraft(draft);
  // Only what was edited is sent, so that a new title cannot take back a colleague's extension.
  const before = new Map(Object.entries(readDraft(original).details ?? {}));
  const edits = Object.entries(details ?? {}).filter(([field, value]) => before.get(field) !== value);
  return (
    <ChangeDialog
      open
      wide
      onClose={onClose}
      title={`Reschedule ${original.title}`}
      description="Its orders move with it, on every OLT."
      request={
        edits.length > 0 ? { action: "edit-event", event: event.id, ...Object.fromEntries(edits) } : null
      }
      prompt={details ? "Change something first." : "Correct the marked field first."}
      fieldErrors={errors}
      submitLabel="Save"
    >
      <EventFields
        draft={draft}
        onChange={setDraft}
        keep="instants"
        channel={<TextField name="channel" label="Channel" value={event.channelName} disabled />}
      />
    </ChangeDialog>
  );
}

function CancelDialog({ event, onClose }: Props): ReactNode {
  // As it was when the dialog opened: afterwards it has no orders left to speak of.
  const [{ id, title, phase, orders }] = useState(event);
  const closing =
    phase === "running" ? " The channel closes at once, except for those who hold it anyway." : "";
  const reach =
    orders.total === 0
      ? "It has no orders."
      : `This cancels its ${formatCount(orders.total, "order")}.${closing}`;
  return (
    <ChangeDialog
      open
      danger
      onClose={onClose}
      title={`Cancel ${title}?`}
      description={`${reach} A cancelled event cannot be brought back.`}
      request={{ action: "cancel-event", event: id }}
      submitLabel="Cancel the event"
    />
  );
}
