import { ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/options";
import { denialSeries } from "@/lib/events/denial-figures";
import { DENIAL } from "@/lib/events/kinds";
import { paths } from "@/lib/paths";
import { layersOf } from "./chart-layers";
import { COLUMNS } from "./columns";
import { DenialChart } from "./denial-chart";
import { Feed } from "./feed";
import { MostDenied } from "./most-denied";
import { PERIODS, type PageQuery } from "./page-query";
import { PauseButton } from "./pause-button";
import { PayingCard } from "./paying-card";
import { RangeChip } from "./range-chip";
import { SplitChoice } from "./split-choice";
import { CAUSE_WORDS, STATE_OPTIONS } from "./words";

export function DenialsView({ query, barred }: { query: PageQuery; barred: string | undefined }): ReactNode {
  const { range, cursor, olts, by, last } = query;
  const filter = { ...query.filter, type: DENIAL } as const;
  return (
    <>
      <PayingCard olt={filter.olt} barred={barred} />
      <FilterBar params={["q", "olt", "cause", "state", "onu", "port", "last", "from", "to"]}>
        <SearchFilter label="Search customers" placeholder="Name or account" />
        {(filter.from ?? filter.to) ? (
          <RangeChip {...range} />
        ) : (
          <SelectFilter label="Period" param="last" anyLabel="Last hour" options={PERIODS} />
        )}
        <SelectFilter label="OLT" param="olt" options={olts} />
        <SelectFilter label="Cause" param="cause" options={optionsOf(CAUSE_WORDS)} />
        <SelectFilter label="State" param="state" options={STATE_OPTIONS} />
        <SelectFilter label="ONU" param="onu" options={[]} onlyWhenSet />
        <SelectFilter label="Port" param="port" options={[]} onlyWhenSet />
      </FilterBar>
      <Card
        title="Denials over time"
        description={
          (filter.from ?? filter.to)
            ? undefined
            : (PERIODS.find(({ value }) => value === last)?.label ?? "Last hour")
        }
        actions={<SplitChoice by={by} />}
      >
        <Chart query={query} />
      </Card>
      <MostDenied
        filter={{ ...query.filter, ...range }}
        kept={{ ...query.filter, by, last: last === "1h" ? null : last }}
      />
      <Feed
        home={paths.events()}
        title="Feed"
        filter={filter}
        since={range.from}
        actions={<PauseButton paused={query.paused} size="sm" />}
        cursor={cursor}
        columns={[
          COLUMNS.customer,
          { ...COLUMNS.olt, secondary: true },
          COLUMNS.cause,
          COLUMNS.count,
          COLUMNS.first,
          COLUMNS.last,
        ]}
        barred={barred}
        empty={
          <EmptyState icon={ShieldCheck} title="No denials in this period">
            One appears as soon as an OLT reports it. Each OLT&apos;s Traps tab says where to send its traps.
          </EmptyState>
        }
      />
    </>
  );
}

async function Chart({ query: { filter, range, by } }: { query: PageQuery }): Promise<ReactNode> {
  const series = await denialSeries({ ...filter, ...range }, by);
  return (
    <DenialChart start={series.start} step={series.step} bars={series.bars} layers={layersOf(series, by)} />
  );
}
