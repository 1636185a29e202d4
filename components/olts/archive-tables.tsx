import type { ReactNode } from "react";
import { customerLabel } from "@/components/customers/customer-label";
import { EmptyState } from "@/components/ui/empty-state";
import { formatList } from "@/components/ui/format";
import { Blank, Mono } from "@/components/ui/mono";
import { Table, type Column } from "@/components/ui/table";
import type { ArchivedCustomerView, ArchiveView } from "@/lib/inventory/archives";
import { FREE_KEY } from "@/lib/mib/bitmap";

type Channel = ArchiveView["channels"][number];

const CHANNEL_COLUMNS: Column<Channel>[] = [
  { header: "Channel", className: "font-medium wrap-anywhere", cell: ({ name }) => name },
  { header: "Address", cell: ({ address }) => <Mono>{address}</Mono> },
  { header: "Key", cell: ({ key }) => <Mono>{key === FREE_KEY ? "Free" : key}</Mono> },
  { header: "Network port", cell: ({ networkPort }) => <Mono>{networkPort ?? <Blank />}</Mono> },
  {
    header: "VPI/VCI",
    cell: ({ vpi, vci }) => (vpi === null || vci === null ? <Blank /> : <Mono>{`${vpi}/${vci}`}</Mono>),
  },
];

export function ArchivedChannelTable({ channels }: { channels: Channel[] }): ReactNode {
  const empty = <EmptyState title="It carried no channels" />;
  return (
    <Table
      label="Channels"
      columns={CHANNEL_COLUMNS}
      rows={channels}
      rowKey={({ address }) => address}
      empty={empty}
    />
  );
}

interface CustomerTableProps {
  customers: ArchivedCustomerView[];
  channels: Channel[];
  empty: ReactNode;
}

export function ArchivedCustomerTable({ customers, channels, empty }: CustomerTableProps): ReactNode {
  const names = new Map(channels.map(({ address, name }) => [address, name]));
  const columns: Column<ArchivedCustomerView>[] = [
    { header: "Customer", className: "font-medium", cell: customerLabel },
    { header: "Account", secondary: true, cell: ({ account }) => <Mono>{account ?? <Blank />}</Mono> },
    { header: "ONU/port", cell: ({ onu, port }) => <Mono>{`${onu}/${port}`}</Mono> },
    { header: "Packages", cell: ({ packages }) => packages.join(", ") || <Blank /> },
    {
      header: "Direct grants",
      className: "text-muted",
      cell: (customer) => {
        const granted = customer.channels.map((address) => names.get(address) ?? address);
        return granted.length > 0 ? <span title={granted.join(", ")}>{formatList(granted)}</span> : <Blank />;
      },
    },
  ];
  return (
    <Table
      label="Customers"
      columns={columns}
      rows={customers}
      rowKey={({ onu, port }) => `${onu}/${port}`}
      empty={empty}
    />
  );
}
