import { BellOff } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SelectFilter } from "@/components/ui/filters";
import { optionsOf } from "@/components/ui/options";
import { DENIAL } from "@/lib/events/kinds";
import { paths } from "@/lib/paths";
import { COLUMNS } from "./columns";
import { Feed } from "./feed";
import type { PageQuery } from "./page-query";
import { STATE_OPTIONS, TYPE_WORDS } from "./words";

const TYPES = [
  { value: "alarms", label: "Lineup's alarms" },
  ...optionsOf(TYPE_WORDS).filter(({ value }) => value !== DENIAL),
];

export function AlarmsView({ query, barred }: { query: PageQuery; barred: string | undefined }): ReactNode {
  return (
    <>
      <FilterBar params={["olt", "type", "state"]}>
        <SelectFilter label="OLT" param="olt" options={query.olts} />
        <SelectFilter label="Event" param="type" options={TYPES} />
        <SelectFilter label="State" param="state" options={STATE_OPTIONS} />
      </FilterBar>
      <Feed
        home={paths.events({ tab: "alarms" })}
        title="Alarms and other traps"
        filter={{ type: "not-denials", ...query.filter }}
        cursor={query.cursor}
        columns={[
          COLUMNS.type,
          COLUMNS.olt,
          COLUMNS.detail,
          { ...COLUMNS.count, secondary: true },
          COLUMNS.first,
          COLUMNS.last,
        ]}
        barred={barred}
        empty={
          <EmptyState icon={BellOff} title="No alarms or other traps">
            Restarts, link changes and Lineup&apos;s own alarms appear here. An alarm clears by itself.
          </EmptyState>
        }
      />
    </>
  );
}
