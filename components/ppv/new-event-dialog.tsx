"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { createEventAction } from "@/app/(console)/ppv/actions";
import { Button } from "@/components/ui/button";
import { Dialog, DialogFooter } from "@/components/ui/dialog";
import { SelectField } from "@/components/ui/field";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import type { Option } from "@/components/ui/options";
import { usePanel } from "@/components/ui/panel";
import { useAction, type ActionFailure } from "@/components/ui/use-action";
import { paths } from "@/lib/paths";
import { emptyDraft, readDraft } from "./event-draft";
import { EventFields } from "./event-fields";

interface Props {
  zone: string;
  channels: Option[];
}

export function NewEventDialog(props: Props): ReactNode {
  const { panel, close } = usePanel();
  return (
    <Dialog
      open={panel === "new-event"}
      onClose={close}
      title="New event"
      description="Nothing is written to an OLT until somebody orders it."
      wide
    >
      <NewEventForm {...props} onClose={close} />
    </Dialog>
  );
}

function NewEventForm({ zone, channels, onClose }: Props & { onClose: () => void }): ReactNode {
  const router = useRouter();
  const [draft, setDraft] = useState(() => emptyDraft(zone));
  const [channel, setChannel] = useState("");
  const [incomplete, setIncomplete] = useState<ActionFailure | null>(null);
  const call = useAction(createEventAction, {
    refresh: false,
    onSuccess: ({ id }) => router.push(paths.ppvEvent(id)),
  });

  const { details, errors } = readDraft(draft);
  const gaps = channel ? errors : { ...errors, channel: "Choose a channel." };

  function submit(): void {
    // A new failure takes the focus to the first gap. The gaps themselves are live, and clear as they are filled.
    setIncomplete(details && channel ? null : { message: "Fill in the marked fields.", fieldErrors: {} });
    if (details && channel) call.run({ ...details, channel });
  }

  return (
    <Form
      call={{ ...call, failure: incomplete ?? call.failure }}
      liveErrors={incomplete ? gaps : undefined}
      onSubmit={submit}
    >
      <EventFields
        draft={draft}
        onChange={setDraft}
        keep="wall"
        channel={
          <SelectField
            name="channel"
            label="Channel"
            options={[{ value: "", label: "Choose a premium channel" }, ...channels]}
            value={channel}
            onChange={({ target }) => setChannel(target.value)}
          />
        }
      />
      {!incomplete && <FormError />}
      <DialogFooter>
        <Button onClick={onClose}>Cancel</Button>
        <SubmitButton>Create event</SubmitButton>
      </DialogFooter>
    </Form>
  );
}
