import { DRIFT_LOOKS } from "@/components/customers/customer-status";
import type { Look } from "@/components/ui/tone";
import type { DriftItemKind } from "@/lib/entitlements/list-drift";

interface Kind extends Look {
  meaning: string;
  /** What adopting it takes away from what was sold, said of one row and of several. */
  loss?: [string, string];
}

/** In the order of the tabs. */
export const KINDS: Record<DriftItemKind, Kind> = {
  missing: {
    ...DRIFT_LOOKS.missing,
    meaning:
      "Sold, but closed on the OLT. Pushing opens the channels; adopting takes them out of what was sold.",
    loss: ["customer loses channels that they paid for", "customers lose channels that they paid for"],
  },
  extra: {
    ...DRIFT_LOOKS.extra,
    meaning: "Open on the OLT, but not sold. Pushing closes the channels; adopting makes them direct grants.",
  },
  settings: {
    ...DRIFT_LOOKS.settings,
    meaning:
      "The state or a limit was changed on the OLT. Pushing puts it back; adopting keeps the OLT's value.",
    loss: [
      "customer gets the OLT's state and limits, even if locked or lower",
      "customers get the OLT's state and limits, even if locked or lower",
    ],
  },
  "missing-row": {
    ...DRIFT_LOOKS.missingRow,
    meaning:
      "The OLT has no row for these customers. Pushing creates it; adopting removes the customer from Lineup.",
    loss: [
      "customer is removed with all that they bought",
      "customers are removed with all that they bought",
    ],
  },
  "unknown-row": {
    ...DRIFT_LOOKS.unknownRow,
    meaning:
      "Something else made these rows. Adopting makes them customers. Lineup never destroys a row that it does not know.",
  },
  "missing-channel": {
    label: "Channel missing",
    tone: "bad",
    meaning:
      "The OLT has no row for these channels. Pushing creates it; adopting takes the channel off that OLT.",
    loss: [
      "channel is taken off its OLT for all who hold it",
      "channels are taken off their OLTs for all who hold them",
    ],
  },
  "channel-settings": {
    label: "Channel differs",
    tone: "warn",
    meaning:
      "A channel's key, circuit or state was changed on the OLT. Pushing puts it back; adopting keeps the OLT's value.",
  },
  "unknown-channel": {
    label: "Channel unknown",
    tone: "warn",
    meaning:
      "Something else put these channels on the OLT. Adopting adds them to Lineup, which never destroys a row that it does not know.",
  },
};

/** Channels seldom drift, so their kinds show only when they do, or when one is `open`. */
export function kindsToShow(counts: Record<DriftItemKind, number>, open?: DriftItemKind): DriftItemKind[] {
  return (Object.keys(KINDS) as DriftItemKind[]).filter(
    (kind) => !kind.includes("channel") || counts[kind] > 0 || kind === open,
  );
}
