"use client";

import { useState, type ReactNode } from "react";
import { ChangeDialog } from "@/components/changes/change-dialog";
import { SelectField } from "@/components/ui/field";
import { formatCount, formatList } from "@/components/ui/format";
import type { ChangeRequest } from "@/lib/changes/request";
import type { PlacementDetails } from "@/lib/changes/requests/catalog-requests";
import type { ChannelDialogProps } from "./dialog-props";

const WAYS_TO_LOCK = [
  { value: "locked", label: "Lock at once" },
  { value: "shuttingDown", label: "Shut down gracefully" },
];

interface Reached {
  olts: string[];
  where: string;
  customers: number;
}

/** As it was on opening: the change itself alters the placements while the dialog follows it. */
function useReached({ channel, olt }: ChannelDialogProps): Reached {
  const [placements] = useState(channel.placements.filter((one) => olt === null || one.olt === olt));
  const olts = olt === null ? placements.map((one) => one.olt) : [olt];
  return {
    olts,
    where: olts.length > 2 ? `all ${formatCount(olts.length, "OLT")}` : formatList(olts) || "all OLTs",
    customers: placements.reduce((sum, { reach }) => sum + reach, 0),
  };
}

function stateRequest(
  { channel }: ChannelDialogProps,
  olts: string[],
  adminState: PlacementDetails["adminState"],
): ChangeRequest | null {
  // Naming an OLT that does not carry the channel would place it there.
  const placements = channel.placements.flatMap(({ olt }) =>
    olts.includes(olt) ? [{ olt, adminState }] : [],
  );
  return placements.length > 0 ? { action: "edit-channel", address: channel.address, placements } : null;
}

export function LockDialog(props: ChannelDialogProps): ReactNode {
  const { olts, where, customers } = useReached(props);
  const [gracefully, setGracefully] = useState(false);
  const state = gracefully ? "shuttingDown" : "locked";
  return (
    <ChangeDialog
      open
      danger
      onClose={props.onClose}
      title={`Lock ${props.channel.name} on ${where}`}
      description={`${formatCount(customers, "customer")} may watch it there. They keep what they bought, and have it back when it is unlocked.`}
      submitLabel={gracefully ? "Shut down" : "Lock"}
      prompt="It is not carried there."
      reach={customers}
      request={stateRequest(props, olts, state)}
    >
      <SelectField
        name="adminState"
        label="How"
        hint={
          gracefully
            ? "Nobody new can join. The OLT locks it when the last viewer leaves."
            : "Whoever is watching is cut off."
        }
        options={WAYS_TO_LOCK}
        value={state}
        onChange={(event) => {
          setGracefully(event.target.value === "shuttingDown");
        }}
      />
    </ChangeDialog>
  );
}

export function UnlockDialog(props: ChannelDialogProps): ReactNode {
  const { olts, where, customers } = useReached(props);
  return (
    <ChangeDialog
      open
      onClose={props.onClose}
      title={`Unlock ${props.channel.name} on ${where}`}
      description={`${formatCount(customers, "customer")} may then watch it there.`}
      submitLabel="Unlock"
      prompt="It is not carried there."
      request={stateRequest(props, olts, "unlocked")}
    />
  );
}

export function RemoveDialog(props: ChannelDialogProps): ReactNode {
  const { address, name, premium } = props.channel;
  const { olts, where, customers } = useReached(props);
  return (
    <ChangeDialog
      open
      danger
      onClose={props.onClose}
      title={`Remove ${name} from ${where}`}
      description={`${formatCount(customers, "customer")} will lose it. It stays in the catalogue and in its packages.${premium ? " Direct grants of it are dropped, and placing it again does not bring them back." : ""}`}
      submitLabel="Remove"
      prompt="No OLT carries it."
      reach={customers}
      request={olts.length === 0 ? null : { action: "remove-channel", address, olts }}
    />
  );
}
