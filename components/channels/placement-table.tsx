import { Server } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Table, type Column } from "@/components/ui/table";
import type { ChannelPlacement, ChannelView } from "@/lib/catalog/get-channel";
import { paths } from "@/lib/paths";
import { PlacementActions } from "./placement-actions";
import { placementColumns } from "./placement-columns";

type Row = Omit<ChannelPlacement, "sharesKeyWith"> & { sharesKeyWith: string[] };

export function PlacementTable({
  channel: { address, placements },
  barred,
}: {
  channel: ChannelView;
  barred?: string;
}): ReactNode {
  const columns: Column<Row>[] = [
    {
      header: "OLT",
      cell: ({ olt }) => (
        <Link href={paths.olt(olt, { tab: "channels" })} variant="strong">
          {olt}
        </Link>
      ),
    },
    ...placementColumns<Row>(),
    {
      header: "Customers",
      numeric: true,
      cell: ({ olt, holders }) =>
        holders === null ? (
          <span className="text-muted">Everyone</span>
        ) : (
          <Link href={paths.customers({ olt, channel: address })}>{formatNumber(holders)}</Link>
        ),
    },
    {
      header: "Actions",
      hideHeader: true,
      className: "w-0 pl-0!",
      cell: ({ olt, wanted, observed }) => (
        <PlacementActions olt={olt} wanted={wanted} observed={observed} barred={barred} />
      ),
    },
  ];
  return (
    <Table
      label="OLTs"
      columns={columns}
      rows={placements.map((row) => ({ ...row, sharesKeyWith: row.sharesKeyWith.map(({ name }) => name) }))}
      rowKey={({ olt }) => olt}
      empty={
        <EmptyState icon={Server} title="No OLT carries this channel">
          Nobody can watch it until it is placed on one.
        </EmptyState>
      }
    />
  );
}
