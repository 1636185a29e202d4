import type { ReactNode } from "react";
import { Badge, Tag } from "@/components/ui/badge";
import { formatCount, formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { Table, type Column } from "@/components/ui/table";
import type { ChannelSummary } from "@/lib/catalog/list-channels";
import { paths } from "@/lib/paths";

const COLUMNS: Column<ChannelSummary>[] = [
  {
    header: "No.",
    numeric: true,
    sort: "number",
    className: "w-0 text-muted",
    cell: ({ number }) => number ?? <Blank />,
  },
  {
    header: "Name",
    sort: "name",
    cell: ({ name, address, driftCount }) => (
      <span className="flex flex-wrap items-center gap-x-2">
        <Link href={paths.channel(address)} variant="strong" className="wrap-anywhere">
          {name}
        </Link>
        {driftCount > 0 && <Badge tone="warn">Drift on {formatCount(driftCount, "OLT")}</Badge>}
      </span>
    ),
  },
  { header: "Address", sort: "address", cell: ({ address }) => <Mono>{address}</Mono> },
  { header: "Kind", cell: ({ premium }) => (premium ? "Premium" : <span className="text-muted">Free</span>) },
  {
    header: "Packages",
    cell: ({ packages }) =>
      packages.length > 0 ? (
        <span className="flex flex-wrap gap-1">
          {packages.map((name) => (
            <Tag key={name}>{name}</Tag>
          ))}
        </span>
      ) : (
        <Blank />
      ),
  },
  { header: "OLTs", numeric: true, cell: ({ oltCount }) => formatNumber(oltCount) },
];

export function ChannelTable({
  channels,
  empty,
}: {
  channels: ChannelSummary[];
  empty: ReactNode;
}): ReactNode {
  return (
    <Table
      label="Channels"
      columns={COLUMNS}
      rows={channels}
      rowKey={({ address }) => address}
      defaultSort="number"
      empty={empty}
    />
  );
}
