import { Archive } from "lucide-react";
import type { ReactNode } from "react";
import { BadLink } from "@/components/ui/bad-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Mono } from "@/components/ui/mono";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { RelativeTime } from "@/components/ui/relative-time";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { Table, type Column } from "@/components/ui/table";
import { requireActor } from "@/lib/auth/require-actor";
import { DEFAULT_LIMIT } from "@/lib/db/list";
import { listArchives, type ArchiveView } from "@/lib/inventory/archives";
import { paths } from "@/lib/paths";

export const metadata = { title: "Removed OLTs" };

const COLUMNS: Column<ArchiveView>[] = [
  {
    header: "Name",
    cell: ({ id, name }) => (
      <Link href={paths.removedOlt(id)} variant="strong">
        {name}
      </Link>
    ),
  },
  { header: "Address", cell: ({ host }) => <Mono>{host}</Mono> },
  { header: "Removed", className: "text-muted", cell: ({ removedAt }) => <RelativeTime time={removedAt} /> },
  { header: "By", className: "text-muted", cell: ({ removedBy }) => removedBy },
  { header: "Customers", numeric: true, cell: ({ customerCount }) => formatNumber(customerCount) },
  {
    header: "Channels",
    numeric: true,
    secondary: true,
    cell: ({ channels }) => formatNumber(channels.length),
  },
];

export default async function RemovedOltsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  await requireActor("viewer");
  const { cursor } = flattenParams(await searchParams);
  const list = await orComplaint(() => listArchives({ cursor }));
  const empty = (
    <EmptyState icon={Archive} title="No OLT has been removed">
      Removing an OLT leaves an archive here of its channels and of what each customer had bought.
    </EmptyState>
  );
  return (
    <Page
      title="Removed OLTs"
      crumbs={[{ label: "OLTs", href: paths.olts() }]}
      description="What was sold on each one when it was removed."
    >
      {"complaint" in list ? (
        <BadLink {...list} href={paths.removedOlts()} />
      ) : (
        <Card flush>
          <Table
            label="Removed OLTs"
            columns={COLUMNS}
            rows={list.items}
            rowKey={({ id }) => id}
            empty={empty}
          />
          <Pager total={list.total} pageSize={DEFAULT_LIMIT} noun="removed OLT" next={list.next} />
        </Card>
      )}
    </Page>
  );
}
