import type { ReactNode } from "react";
import { STATE_LABELS } from "@/components/customers/customer-status";
import { Badge } from "@/components/ui/badge";
import { formatList } from "@/components/ui/format";
import { Blank, Mono } from "@/components/ui/mono";
import type { Column } from "@/components/ui/table";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { ChannelSettings } from "@/lib/olt/rows";

/** A channel on one OLT: what it should be beside what it was last seen to be. */
interface Placement {
  wanted: ChannelSettings | null;
  observed: ChannelSettings | null;
  drift: string | null;
  sharesKeyWith: string[];
}

const DRIFT: Partial<Record<string, ReactNode>> = {
  missingRow: <Badge tone="bad">Missing</Badge>,
  unknownRow: <Badge tone="warn">Unknown to Lineup</Badge>,
  settings: <Badge tone="warn">Differs</Badge>,
};

type Read = (settings: ChannelSettings) => string | null;

const key: Read = (settings) => (settings.key === FREE_KEY ? "Free" : String(settings.key));
const networkPort: Read = (settings) => settings.networkPort?.toString() ?? null;
const circuit: Read = ({ vpi, vci }) => (vpi === null && vci === null ? null : `${vpi ?? "?"}/${vci ?? "?"}`);
const state: Read = ({ adminState }) => adminState && STATE_LABELS[adminState];

/** The same columns under an OLT's channels and under a channel's OLTs. */
export function placementColumns<Row extends Placement>(): Column<Row>[] {
  return [
    {
      header: "Key",
      cell: (row) => (
        <>
          <Compared placement={row} read={key} mono />
          {row.sharesKeyWith.length > 0 && (
            <span className="block text-xs text-muted">Shared with {formatList(row.sharesKeyWith, 2)}</span>
          )}
        </>
      ),
    },
    {
      header: "Network port",
      secondary: true,
      cell: (row) => <Compared placement={row} read={networkPort} mono />,
    },
    { header: "VPI/VCI", cell: (row) => <Compared placement={row} read={circuit} mono /> },
    { header: "State", cell: (row) => <Compared placement={row} read={state} /> },
    { header: "On the OLT", cell: (row) => DRIFT[row.drift ?? ""] ?? <Presence placement={row} /> },
  ];
}

function Presence({ placement: { wanted, observed } }: { placement: Placement }): ReactNode {
  return wanted && observed ? (
    <Badge tone="good" quiet>
      As wanted
    </Badge>
  ) : (
    <Badge>Not confirmed</Badge>
  );
}

function Compared({
  placement,
  read,
  mono,
}: {
  placement: Placement;
  read: Read;
  mono?: boolean;
}): ReactNode {
  const wanted = placement.wanted && read(placement.wanted);
  const observed = placement.observed && read(placement.observed);
  const shown = wanted ?? observed;
  if (shown === null) return <Blank />;
  return (
    <>
      {mono ? (
        <Mono>{shown}</Mono>
      ) : (
        <span className={shown === STATE_LABELS.unlocked ? "text-muted" : "font-medium"}>{shown}</span>
      )}
      {placement.drift === "settings" && observed !== null && observed !== shown && (
        <span className="block text-xs font-medium whitespace-nowrap text-warn">OLT has {observed}</span>
      )}
    </>
  );
}
