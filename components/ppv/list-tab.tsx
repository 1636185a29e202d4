import { Archive, Download, SearchX, Ticket } from "lucide-react";
import type { ReactNode } from "react";
import { BadLink } from "@/components/ui/bad-link";
import { DownloadLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import type { Option } from "@/components/ui/options";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { DEFAULT_LIMIT } from "@/lib/db/list";
import { paths } from "@/lib/paths";
import { startOfDay } from "@/lib/ppv/calendar";
import { listPpvEvents } from "@/lib/ppv/list-events";
import { DateFilter } from "./date-filter";
import { EventTable } from "./event-table";
import type { ScheduleQuery } from "./schedule-query";

interface ListTabProps {
  query: ScheduleQuery;
  zone: string;
  channels: Option[];
}

/** What is still to be shown, or the archive. */
export async function ListTab({ query, zone, channels }: ListTabProps): Promise<ReactNode> {
  const { tab, q, channel, from, to, cursor } = query;
  const isArchive = tab === "archive";
  const filter = {
    phase: isArchive ? "past" : "current",
    q,
    channel,
    from: from && startOfDay(from, zone).toISOString(),
    to: to && startOfDay(to, zone, 1).toISOString(),
  } as const;
  const list = await orComplaint(() => listPpvEvents({ ...filter, cursor }));
  if ("complaint" in list) return <BadLink {...list} href={paths.ppv({ tab })} />;

  return (
    <>
      <FilterBar params={["q", "channel", "from", "to"]}>
        <SearchFilter label="Search events" placeholder="Title, customer or account" />
        <SelectFilter label="Channel" param="channel" options={channels} />
        <DateFilter label="From" param="from" />
        <DateFilter label="To" param="to" />
      </FilterBar>
      <Card
        flush
        title={isArchive ? "Past and cancelled events" : undefined}
        description="The export has a row for each order of these events."
        actions={
          <DownloadLink
            href={paths.ppvExport(filter)}
            size="sm"
            disabledReason={list.total === 0 ? "There is nothing to export." : null}
          >
            <Download /> Export CSV
          </DownloadLink>
        }
      >
        <EventTable
          events={list.items}
          zone={zone}
          empty={
            (q ?? channel ?? from ?? to) ? (
              <EmptyState icon={SearchX} title="No event matches" />
            ) : (
              <None isArchive={isArchive} />
            )
          }
        />
        <Pager total={list.total} next={list.next} pageSize={DEFAULT_LIMIT} noun="event" />
      </Card>
    </>
  );
}

function None({ isArchive }: { isArchive: boolean }): ReactNode {
  return isArchive ? (
    <EmptyState icon={Archive} title="The archive is empty">
      An event comes here once it is over or cancelled, with its orders and confirmations.
    </EmptyState>
  ) : (
    <EmptyState icon={Ticket} title="No event is scheduled">
      An event opens a premium channel between two times, for those who order it. Start with New event.
    </EmptyState>
  );
}
