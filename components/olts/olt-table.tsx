import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import { formatAddress } from "@/lib/inventory/olt-address";
import { sumOfDrift } from "@/lib/inventory/olt-condition";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";
import { ConditionBadge } from "./condition-badge";

const numberOrBlank = (count: number): ReactNode => (count > 0 ? formatNumber(count) : <Blank />);

const COLUMNS: Column<OltView>[] = [
  {
    header: "Name",
    cell: ({ name }) => (
      <Link href={paths.olt(name)} variant="strong" className="wrap-anywhere">
        {name}
      </Link>
    ),
  },
  { header: "Condition", cell: ({ condition }) => <ConditionBadge condition={condition} inList /> },
  { header: "Address", cell: (olt) => <Mono className="wrap-anywhere">{formatAddress(olt)}</Mono> },
  {
    header: "Location",
    secondary: true,
    className: "max-w-56 truncate text-muted",
    cell: ({ system }) => system?.location || <Blank />,
  },
  { header: "Customers", numeric: true, cell: ({ counts }) => formatNumber(counts.customers) },
  { header: "Channels", numeric: true, secondary: true, cell: ({ counts }) => formatNumber(counts.channels) },
  {
    header: "Drift",
    numeric: true,
    cell: ({ name, drift }) =>
      sumOfDrift(drift) > 0 ? (
        <Link href={paths.drift({ olt: name })} variant="strong">
          {formatNumber(sumOfDrift(drift))}
        </Link>
      ) : (
        <Blank />
      ),
  },
  { header: "Pending", numeric: true, secondary: true, cell: (olt) => numberOrBlank(olt.pendingTargets) },
  {
    header: "Synced",
    numeric: true,
    className: "w-28 text-muted",
    cell: ({ sync, cachedAt }) => {
      if (sync?.status === "running")
        return (
          <Badge tone="busy" quiet>
            Syncing
          </Badge>
        );
      return cachedAt ? <RelativeTime time={cachedAt} /> : "Never";
    },
  },
];

export function OltTable({ olts, empty }: { olts: OltView[]; empty: ReactNode }): ReactNode {
  return <Table label="OLTs" columns={COLUMNS} rows={olts} rowKey={({ id }) => id} empty={empty} />;
}
