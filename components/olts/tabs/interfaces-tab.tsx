import { Cable } from "lucide-react";
import type { ReactNode } from "react";
import { describeLinkState } from "@/components/olts/words";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { formatCount, formatKbps } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { NoMatches } from "@/components/ui/no-matches";
import { Pager } from "@/components/ui/pager";
import { Table, type Column } from "@/components/ui/table";
import { customerLabel } from "@/components/customers/customer-label";
import { DEFAULT_LIMIT } from "@/lib/db/list";
import { listInterfaces, type InterfaceView } from "@/lib/inventory/list-interfaces";
import { paths } from "@/lib/paths";
import type { TabProps } from "./tab-props";

const FILTERS = [
  { value: "up", label: "Up" },
  { value: "not-up", label: "Not up" },
] as const;

/** The IANA ifType numbers met on access equipment. Any other shows as its number. */
const TYPES: Partial<Record<number, string>> = {
  1: "Other",
  6: "Ethernet",
  24: "Loopback",
  37: "ATM",
  94: "ADSL",
  97: "VDSL",
  135: "VLAN",
  161: "Link aggregate",
  207: "PON 155",
  208: "PON 622",
  209: "Bridge",
  250: "GPON",
  251: "VDSL2",
};

function columnsFor(olt: string): Column<InterfaceView>[] {
  return [
    { header: "Index", numeric: true, className: "w-0", cell: ({ ifIndex }) => <Mono>{ifIndex}</Mono> },
    {
      header: "Name",
      className: "font-medium wrap-anywhere",
      cell: ({ name, description }) => name || description || <Blank />,
    },
    {
      header: "Description",
      secondary: true,
      className: "text-muted wrap-anywhere",
      cell: ({ description, alias }) => [description, alias].filter(Boolean).join(" · ") || <Blank />,
    },
    {
      header: "Type",
      secondary: true,
      className: "text-muted",
      cell: ({ type }) => (type === null ? <Blank /> : (TYPES[type] ?? <Mono>{type}</Mono>)),
    },
    {
      header: "Line rate",
      numeric: true,
      cell: ({ lineRate }) => (lineRate === null ? <Blank label="Unknown" /> : formatKbps(lineRate / 1000)),
    },
    {
      header: "State",
      cell: ({ state }) =>
        state === "up" ? (
          <Badge tone="good" quiet>
            Up
          </Badge>
        ) : (
          <Badge>{describeLinkState(state ?? "unknown")}</Badge>
        ),
    },
    { header: "Customer", cell: (row) => <Customers olt={olt} row={row} /> },
  ];
}

function Customers({ olt, row: { customers, ifIndex } }: { olt: string; row: InterfaceView }): ReactNode {
  const [first, second] = customers;
  if (!first) return <Blank />;
  return second ? (
    <Link href={paths.olt(olt, { tab: "customers", q: ifIndex })} variant="quiet">
      {formatCount(customers.length, "customer")}
    </Link>
  ) : (
    <Link href={paths.customer({ olt, ...first })} variant="quiet" className="wrap-anywhere">
      {customerLabel(first)}
    </Link>
  );
}

export async function InterfacesTab({ olt, query }: TabProps): Promise<ReactNode> {
  const { q, cursor } = query;
  const state = FILTERS.find(({ value }) => value === query.state)?.value;
  const { items, total, next } = await listInterfaces({ name: olt.name, q, state, cursor });
  const empty =
    (q ?? state) ? (
      <NoMatches things="interfaces" />
    ) : (
      <EmptyState icon={Cable} title="No interfaces">
        The ports in the interface table of {olt.name} appear here once it is synced.
      </EmptyState>
    );
  return (
    <>
      <FilterBar params={["q", "state"]}>
        <SearchFilter label="Search interfaces" placeholder="Name, description or index" />
        <SelectFilter label="State" param="state" options={FILTERS} />
      </FilterBar>
      <Card flush>
        <Table
          label="Interfaces"
          columns={columnsFor(olt.name)}
          rows={items}
          rowKey={({ ifIndex }) => ifIndex}
          empty={empty}
        />
        <Pager total={total} pageSize={DEFAULT_LIMIT} noun="interface" next={next} />
      </Card>
    </>
  );
}
