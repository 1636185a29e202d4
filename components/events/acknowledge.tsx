"use client";

import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { acknowledgeAction } from "@/app/(console)/events/actions";
import { Dialog } from "@/components/ui/dialog";
import { DialogForm } from "@/components/ui/dialog-form";
import { TextAreaField } from "@/components/ui/field";
import { formatCount } from "@/components/ui/format";
import { PanelButton, usePanel } from "@/components/ui/panel";
import { TickBar, useTicks } from "@/components/ui/ticks";
import { toast } from "@/components/ui/toast";
import type { EventFilter } from "@/lib/events/filter";

/** The bar above a feed, and the dialog for its ticked entries or for the one that the URL names. */
export function Acknowledge({
  filter,
  barred,
}: {
  filter: EventFilter;
  barred: string | undefined;
}): ReactNode {
  const { all, rows, count, clear } = useTicks<{ id: string }>();
  const { panel, subject, close } = usePanel();
  const ids = rows.map(({ id }) => id);
  const ticked = all ? { filter, except: ids } : { ids };
  return (
    <>
      <TickBar noun="event">
        <PanelButton
          panel="acknowledge"
          disabledReason={barred ?? (count === 0 ? "Tick some events first." : null)}
        >
          <Check /> Acknowledge ticked
        </PanelButton>
      </TickBar>
      <Dialog
        open={panel === "acknowledge" && (subject !== null || count > 0)}
        onClose={close}
        title={`Acknowledge ${formatCount(subject ? 1 : count, "event")}`}
        description="If the same trap comes again, it starts a new entry."
      >
        <DialogForm
          submitLabel="Acknowledge"
          action={(text) =>
            acknowledgeAction({ ...(subject ? { ids: [subject] } : ticked), note: text("note") })
          }
          onCancel={close}
          onSuccess={({ acknowledged }) => {
            toast(`Acknowledged ${formatCount(acknowledged, "event")}.`);
            if (!subject) clear();
            close();
          }}
        >
          <TextAreaField
            name="note"
            label="Note"
            hint="Optional. What was found, or done."
            maxLength={1000}
          />
        </DialogForm>
      </Dialog>
    </>
  );
}
