import type { ReactNode } from "react";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { namedOptions, optionsOf } from "@/components/ui/options";
import { customerFilter } from "@/lib/customers/filter";
import { listFilterChoices } from "@/lib/customers/filter-choices";
import { DRIFT_LOOKS, STATE_LABELS } from "./customer-status";

const DRIFT_OPTIONS = [
  { value: "any", label: "Any drift" },
  { value: "missing", label: DRIFT_LOOKS.missing.label },
  { value: "missing-row", label: DRIFT_LOOKS.missingRow.label },
  { value: "extra", label: DRIFT_LOOKS.extra.label },
  { value: "settings", label: DRIFT_LOOKS.settings.label },
];

const STATE_OPTIONS = optionsOf(STATE_LABELS);

const HELD_OPTIONS = [{ value: "port-changed", label: "Port changed" }];

interface FiltersProps {
  ofOneOlt?: boolean;
  /** For a page on which `?event=` means something else. */
  withoutEvent?: boolean;
}

export async function CustomerFilters({
  ofOneOlt = false,
  withoutEvent = false,
}: FiltersProps): Promise<ReactNode> {
  const { olts, channels, packages, events } = await listFilterChoices();

  return (
    <FilterBar params={Object.keys(customerFilter.shape).filter((key) => key !== "event" || !withoutEvent)}>
      <SearchFilter label="Search customers" placeholder="Name, account or port" />
      {!ofOneOlt && (
        <SelectFilter label="OLT" param="olt" options={namedOptions(olts.map(({ name }) => name))} />
      )}
      <SelectFilter
        label="Channel"
        param="channel"
        options={channels.map(({ address, name }) => ({ value: address, label: name }))}
      />
      {packages.length > 0 && (
        <SelectFilter
          label="Package"
          param="package"
          options={namedOptions(packages.map(({ name }) => name))}
        />
      )}
      <SelectFilter label="State" param="state" options={STATE_OPTIONS} />
      <SelectFilter label="Drift" param="drift" anyLabel="With or without" options={DRIFT_OPTIONS} />
      {!withoutEvent && (
        <SelectFilter
          label="Ordered"
          param="event"
          onlyWhenSet
          options={events.map(({ id, title }) => ({ value: String(id), label: title }))}
        />
      )}
      <SelectFilter label="Held" param="held" onlyWhenSet options={HELD_OPTIONS} />
    </FilterBar>
  );
}
