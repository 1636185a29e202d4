import type { ReactNode } from "react";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Table, type Column } from "@/components/ui/table";
import { paths } from "@/lib/paths";
import type { EventView } from "@/lib/ppv/event-view";
import { LookBadge, PhaseBadge, readinessOf } from "./event-status";
import { Zoned } from "./zoned";

interface EventTableProps {
  events: EventView[];
  zone: string;
  empty?: ReactNode;
}

export function EventTable({ events, zone, empty }: EventTableProps): ReactNode {
  const columns: Column<EventView>[] = [
    {
      header: "Event",
      className: "wrap-anywhere",
      cell: ({ id, title, channelName }) => (
        <>
          <Link href={paths.ppvEvent(id)} variant="strong">
            {title}
          </Link>
          <p className="text-xs text-muted">{channelName}</p>
        </>
      ),
    },
    { header: "Start", cell: ({ start }) => <Zoned time={start} zone={zone} stacked /> },
    { header: "Stop", secondary: true, cell: ({ stop }) => <Zoned time={stop} zone={zone} stacked /> },
    { header: "State", cell: ({ phase }) => <PhaseBadge phase={phase} /> },
    { header: "Orders", numeric: true, cell: ({ orders }) => formatNumber(orders.total) },
    { header: "On the OLTs", cell: (event) => <LookBadge look={readinessOf(event)} /> },
  ];
  return <Table label="Events" columns={columns} rows={events} rowKey={({ id }) => id} empty={empty} />;
}
