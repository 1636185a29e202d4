import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { DownloadMenu } from "@/components/imports/download-menu";
import { ArchivedChannelTable, ArchivedCustomerTable } from "@/components/olts/archive-tables";
import { BadLink } from "@/components/ui/bad-link";
import { Badge } from "@/components/ui/badge";
import { DownloadLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter } from "@/components/ui/filters";
import { Mono } from "@/components/ui/mono";
import { NoMatches } from "@/components/ui/no-matches";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { RelativeTime } from "@/components/ui/relative-time";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { Tabs } from "@/components/ui/tabs";
import { requireActor } from "@/lib/auth/require-actor";
import { DEFAULT_LIMIT } from "@/lib/db/list";
import { orComplaint, orNotFound } from "@/components/ui/page-errors";
import { getArchive, listArchivedCustomers, type ArchiveView } from "@/lib/inventory/archives";
import { paths } from "@/lib/paths";

export const metadata = { title: "Removed OLT" };

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function RemovedOltPage({ params, searchParams }: Props): Promise<ReactNode> {
  await requireActor("viewer");
  const archive = await orNotFound(getArchive({ id: Number((await params).id) }));
  const { tab, q, cursor } = flattenParams(await searchParams);
  const { id, channels } = archive;

  return (
    <Page
      title={archive.name}
      crumbs={[
        { label: "OLTs", href: paths.olts() },
        { label: "Removed OLTs", href: paths.removedOlts() },
      ]}
      status={<Badge>Removed</Badge>}
      description={
        <>
          <Mono>{archive.host}</Mono> · removed <RelativeTime time={archive.removedAt} /> by{" "}
          {archive.removedBy}
        </>
      }
      actions={
        <>
          <DownloadMenu label="Customers to import" path={paths.removedOltDownload(id)} />
          <DownloadLink href={paths.removedOltDownload(id)}>
            <Download /> Download JSON
          </DownloadLink>
        </>
      }
    >
      <Tabs
        label="Archive"
        current={tab === "channels" ? tab : "customers"}
        tabs={[
          { id: "customers", label: "Customers", count: archive.customerCount, href: paths.removedOlt(id) },
          {
            id: "channels",
            label: "Channels",
            count: channels.length,
            href: paths.removedOlt(id, { tab: "channels" }),
          },
        ]}
      />
      {tab === "channels" ? (
        <Card flush>
          <ArchivedChannelTable channels={channels} />
        </Card>
      ) : (
        <Customers archive={archive} q={q} cursor={cursor} />
      )}
    </Page>
  );
}

async function Customers({
  archive,
  ...query
}: {
  archive: ArchiveView;
  q?: string;
  cursor?: string;
}): Promise<ReactNode> {
  const list = await orComplaint(() => listArchivedCustomers({ id: archive.id, ...query }));
  if ("complaint" in list) return <BadLink {...list} href={paths.removedOlt(archive.id)} />;

  const { items, total, next } = list;
  const empty = query.q ? <NoMatches things="customers" /> : <EmptyState title="It had no customers" />;
  return (
    <>
      <FilterBar params={["q"]}>
        <SearchFilter label="Search customers" placeholder="Name, account or port" />
      </FilterBar>
      <Card flush>
        <ArchivedCustomerTable customers={items} channels={archive.channels} empty={empty} />
        <Pager total={total} pageSize={DEFAULT_LIMIT} noun="customer" next={next} />
      </Card>
    </>
  );
}
