import { Check, Download } from "lucide-react";
import type { ReactNode } from "react";
import { BadLink } from "@/components/ui/bad-link";
import { DownloadLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { PanelButton } from "@/components/ui/panel";
import { Table, type Column } from "@/components/ui/table";
import { tickColumn } from "@/components/ui/tick-column";
import { Ticks } from "@/components/ui/ticks";
import type { EventFilter } from "@/lib/events/filter";
import { listEvents, type EventView } from "@/lib/events/list-events";
import { paths } from "@/lib/paths";
import { Acknowledge } from "./acknowledge";
import { labelOf } from "./columns";
import { NextStep } from "./next-step";

const PAGE_SIZE = 25;

interface FeedProps {
  title: string;
  filter: EventFilter;
  /** The start of a period that moves with the clock. It is no part of `filter`, so that ticks outlast it. */
  since?: string;
  cursor: string | undefined;
  /** Where a link with a wrong cursor leads back to. */
  home: string;
  columns: Column<EventView>[];
  empty: ReactNode;
  actions?: ReactNode;
  barred: string | undefined;
}

export async function Feed({
  title,
  filter,
  since,
  cursor,
  home,
  columns,
  empty,
  actions,
  barred,
}: FeedProps): Promise<ReactNode> {
  const whole = { from: since, ...filter };
  const list = await orComplaint(() => listEvents({ ...whole, cursor, limit: PAGE_SIZE }));
  if ("complaint" in list) return <BadLink {...list} href={home} />;

  const { items, total, next } = list;
  const rowActions: Column<EventView> = {
    header: "Actions",
    hideHeader: true,
    className: "w-0",
    cell: (event) => (
      <div className="flex justify-end gap-1">
        <NextStep event={event} barred={barred} />
        {!event.acknowledgedAt && (
          <PanelButton
            panel="acknowledge"
            subject={event.id}
            size="sm"
            variant="ghost"
            aria-label={`Acknowledge ${labelOf(event)}`}
            title="Acknowledge"
            disabledReason={barred}
          >
            <Check />
          </PanelButton>
        )}
      </div>
    ),
  };
  const download = (
    <DownloadLink href={paths.eventsExport(whole)} size="sm">
      <Download /> Export CSV
    </DownloadLink>
  );
  return (
    <Ticks filter={filter} total={total}>
      <Card
        title={title}
        actions={
          <>
            {actions}
            {download}
          </>
        }
        flush
      >
        <Acknowledge filter={whole} barred={barred} />
        <Table
          label={title}
          columns={[
            tickColumn({ rows: items, nameOf: ({ id }) => ({ id }), labelOf }),
            ...columns,
            rowActions,
          ]}
          rows={items}
          rowKey={({ id }) => id}
          empty={empty}
        />
        <Pager total={total} next={next} pageSize={PAGE_SIZE} noun="event" />
      </Card>
    </Ticks>
  );
}
