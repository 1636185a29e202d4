import { Plus, ShieldCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatNumber } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import { PanelButton } from "@/components/ui/panel";
import { Table, type Column } from "@/components/ui/table";
import type { SystemView } from "@/lib/system/system-view";
import { matchesAnyMac } from "@/lib/system/words";
import { AsamValue } from "./asam-value";
import { countAddresses, isUnused } from "./mac-ranges";
import { RowActions } from "./row-actions";
import type { ViewProps } from "./view-props";

export function FiltersView({ system: { macFilters }, barred }: ViewProps): ReactNode {
  const used = macFilters.filter((filter) => !isUnused(filter));
  const free = macFilters.find(isUnused);
  const open = used.find(({ values }) => matchesAnyMac(values));
  const columns: Column<SystemView["macFilters"][number]>[] = [
    { header: "Filter", className: "w-20 font-medium tabular-nums", cell: ({ filter }) => filter },
    {
      header: "First address",
      cell: ({ values }) => <AsamValue name="peripheralMgntMacFilterMacRangeFirst" row={values} />,
    },
    {
      header: "Last address",
      cell: ({ values }) => <AsamValue name="peripheralMgntMacFilterMacRangeLast" row={values} />,
    },
    {
      header: "Addresses",
      numeric: true,
      cell: ({ values }) => (matchesAnyMac(values) ? "Any" : formatNumber(countAddresses(values))),
    },
    {
      header: "Actions",
      hideHeader: true,
      className: "w-28",
      cell: ({ filter }) => (
        <RowActions panel="mac-filter" subject={filter} name={`filter ${filter}`} barred={barred} />
      ),
    },
  ];
  const add = (
    <PanelButton
      panel="mac-filter"
      subject={String(free?.filter)}
      size="sm"
      disabledReason={barred ?? (free ? null : "Every filter is in use.")}
    >
      <Plus /> Add range
    </PanelButton>
  );
  const empty = (
    <EmptyState icon={ShieldCheck} title="No range is allowed">
      Add the addresses of the equipment on the cabinet&apos;s peripheral port, such as a rectifier or a door
      sensor.
    </EmptyState>
  );
  return (
    <>
      {open && (
        <Notice tone="warn" title="The filter is off">
          Filter {open.filter} holds the range that matches every address.
        </Notice>
      )}
      <Card
        title="Peripheral MAC filters"
        description={`The addresses that may use the peripheral port. Ranges in use: ${used.length} of ${macFilters.length}.`}
        actions={add}
        flush
      >
        <Table
          label="MAC filters"
          columns={columns}
          rows={used}
          rowKey={({ filter }) => filter}
          empty={empty}
        />
      </Card>
    </>
  );
}
