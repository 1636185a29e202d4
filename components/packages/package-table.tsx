import type { ReactNode } from "react";
import { formatList, formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank } from "@/components/ui/mono";
import { Table, type Column } from "@/components/ui/table";
import type { CatalogEntry } from "@/lib/catalog/list-entries";
import type { PackageView } from "@/lib/catalog/read-packages";
import { paths } from "@/lib/paths";

interface PackageTableProps {
  packages: PackageView[];
  entries: CatalogEntry[];
  empty: ReactNode;
}

export function PackageTable({ packages, entries, empty }: PackageTableProps): ReactNode {
  const names = new Map(entries.map(({ address, name }) => [address, name]));
  const columns: Column<PackageView>[] = [
    {
      header: "Name",
      sort: "name",
      className: "min-w-36",
      cell: ({ id, name }) => (
        <Link href={paths.package(id)} variant="strong" className="wrap-anywhere">
          {name}
        </Link>
      ),
    },
    {
      header: "Includes",
      className: "wrap-anywhere text-muted",
      cell: ({ channels }) =>
        channels.length > 0 ? (
          formatList(channels.map((address) => names.get(address) ?? address))
        ) : (
          <Blank />
        ),
    },
    { header: "Channels", numeric: true, cell: ({ channels }) => formatNumber(channels.length) },
    {
      header: "Subscribers",
      numeric: true,
      sort: "subscribers",
      cell: ({ name, subscribers }) => (
        <Link href={paths.customers({ package: name })}>{formatNumber(subscribers)}</Link>
      ),
    },
  ];
  return (
    <Table
      label="Packages"
      columns={columns}
      rows={packages}
      rowKey={({ id }) => id}
      defaultSort="name"
      empty={empty}
    />
  );
}
