import { Timer, TimerOff } from "lucide-react";
import type { ReactNode } from "react";
import { ClockCard } from "@/components/ppv/clock-card";
import { Badge, Tag } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter } from "@/components/ui/filters";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { NoMatches } from "@/components/ui/no-matches";
import { Pager } from "@/components/ui/pager";
import { LocalTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import { DEFAULT_LIMIT, type List } from "@/lib/db/list";
import { listTimedEntries, type TimedEntryView } from "@/lib/inventory/list-timed-entries";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";
import { FEATURE_WORDS } from "../words";
import type { TabProps } from "./tab-props";

const PHASES: Record<TimedEntryView["phase"], ReactNode> = {
  upcoming: <Badge>Upcoming</Badge>,
  running: <Badge tone="good">Running</Badge>,
  over: <Badge quiet>Over</Badge>,
  inactive: <Badge tone="warn">Not in service</Badge>,
  unreadable: <Badge tone="warn">Times unreadable</Badge>,
};

const timeOrBlank = (time: Date | null): ReactNode =>
  time ? <LocalTime time={time} /> : <Blank label="Unknown" />;

const COLUMNS: Column<TimedEntryView>[] = [
  {
    header: "Entry",
    numeric: true,
    secondary: true,
    className: "w-0",
    cell: ({ entryId }) => <Mono>{entryId}</Mono>,
  },
  {
    header: "Channel",
    cell: ({ channel, address }) => {
      if (address === null) return <Blank />;
      return channel === null ? (
        <Mono>{address}</Mono>
      ) : (
        <Link href={paths.channel(address)} variant="strong">
          {channel}
        </Link>
      );
    },
  },
  { header: "Made by", className: "min-w-36 wrap-anywhere", cell: (entry) => <Origin entry={entry} /> },
  {
    header: "Start and stop",
    cell: ({ start, stop }) => (
      <>
        <p>{timeOrBlank(start)}</p>
        <p>{timeOrBlank(stop)}</p>
      </>
    ),
  },
  { header: "State", cell: ({ phase }) => PHASES[phase] },
  { header: "Customers", numeric: true, cell: ({ linkedCustomers }) => formatNumber(linkedCustomers) },
];

function Origin({ entry: { madeBy, events } }: { entry: TimedEntryView }): ReactNode {
  if (madeBy === "other") return <Tag>Another manager</Tag>;
  return (
    <>
      Lineup
      {events.map(({ id, title }) => (
        <Link key={id} href={paths.ppvEvent(id)} variant="quiet" className="block text-xs">
          {title}
        </Link>
      ))}
    </>
  );
}

export async function TimedTab({ olt, query: { q, cursor } }: TabProps): Promise<ReactNode> {
  const list = await listTimedEntries({ name: olt.name, q, cursor });
  return (
    <>
      {olt.features?.timedEntitlements && <ClockCard olt={olt} />}
      <Entries olt={olt} list={list} q={q} />
    </>
  );
}

function Entries({ olt, list, q }: { olt: OltView; list: List<TimedEntryView>; q?: string }): ReactNode {
  const { items, total, next } = list;
  if (total === 0 && !q) {
    return (
      <Card flush>
        {olt.features?.timedEntitlements === false ? (
          <EmptyState icon={TimerOff} title={`${olt.name} has no timed entitlements`}>
            {FEATURE_WORDS.timedEntitlements.without} Lineup does that for pay-per-view, and must be running
            at the start and the stop. If it does have the tables, say so under Detection in its settings.
          </EmptyState>
        ) : (
          <EmptyState icon={Timer} title="No timed entries">
            A timed entry opens a channel for its customers between two times, by the OLT&apos;s own clock.
          </EmptyState>
        )}
      </Card>
    );
  }
  return (
    <>
      <FilterBar params={["q"]}>
        <SearchFilter label="Search timed entries" placeholder="Channel, event or entry" />
      </FilterBar>
      <Card flush>
        <Table
          label="Timed entries"
          columns={COLUMNS}
          rows={items}
          rowKey={({ entryId }) => entryId}
          empty={<NoMatches things="entries" />}
        />
        <Pager total={total} pageSize={DEFAULT_LIMIT} noun="entry" plural="entries" next={next} />
      </Card>
    </>
  );
}
