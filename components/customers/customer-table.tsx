import type { ReactNode } from "react";
import { Tag } from "@/components/ui/badge";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import { Table, type Column } from "@/components/ui/table";
import { tickColumn } from "@/components/ui/tick-column";
import type { CustomerView } from "@/lib/customers/customer-view";
import { paths } from "@/lib/paths";
import { customerLabel } from "./customer-label";
import { CustomerStatus } from "./customer-status";

const PACKAGES_SHOWN = 2;

const COLUMNS: Column<CustomerView>[] = [
  {
    header: "Name",
    sort: "name",
    className: "min-w-36 wrap-anywhere",
    cell: (customer) => (
      <Link href={paths.customer(customer)} variant="strong">
        {customerLabel(customer)}
      </Link>
    ),
  },
  {
    header: "Account",
    sort: "account",
    className: "max-w-40 truncate",
    cell: ({ account }) => (account ? <Mono>{account}</Mono> : <Blank />),
  },
  {
    header: "OLT",
    className: "max-w-40 truncate",
    cell: ({ olt }) => (
      <Link href={paths.olt(olt)} variant="quiet">
        {olt}
      </Link>
    ),
  },
  { header: "ONU/port", sort: "port", cell: ({ onu, port }) => <Mono>{`${onu}/${port}`}</Mono> },
  { header: "Packages", secondary: true, cell: ({ packages }) => <Packages names={packages} /> },
  { header: "Premium", numeric: true, secondary: true, cell: ({ wanted }) => formatNumber(wanted.length) },
  {
    header: "Status",
    cell: (customer) => <CustomerStatus customer={customer} quiet />,
  },
];

export function CustomerTable({
  customers,
  defaultSort = "port",
  empty,
  ofOneOlt = false,
  ticks = false,
}: {
  customers: CustomerView[];
  defaultSort?: string;
  empty?: ReactNode;
  ofOneOlt?: boolean;
  /** Inside `Ticks`, which then holds each ticked customer's place. */
  ticks?: boolean;
}): ReactNode {
  const columns = COLUMNS.filter(
    ({ header }) => !(ofOneOlt && header === "OLT") && !(ticks && header === "Packages"),
  );
  const tick = tickColumn({
    rows: customers,
    nameOf: ({ olt, onu, port }) => ({ olt, onu, port }),
    labelOf: customerLabel,
  });
  return (
    <Table
      label="Customers"
      columns={ticks ? [tick, ...columns] : columns}
      rows={customers}
      rowKey={(customer) => paths.customer(customer)}
      defaultSort={defaultSort}
      empty={empty}
    />
  );
}

function Packages({ names }: { names: string[] }): ReactNode {
  if (names.length === 0) return <Blank />;
  const rest = names.slice(PACKAGES_SHOWN);
  return (
    <span className="flex items-center gap-1">
      {names.slice(0, PACKAGES_SHOWN).map((name) => (
        <Tag key={name}>{name}</Tag>
      ))}
      {rest.length > 0 && (
        <span title={rest.join(", ")} className="text-xs text-muted">
          +{rest.length}
        </span>
      )}
    </span>
  );
}
