import { Tv } from "lucide-react";
import type { ReactNode } from "react";
import { z } from "zod";
import { CatalogPage } from "@/components/channels/catalog-page";
import { ChannelTable } from "@/components/channels/channel-table";
import { KINDS } from "@/components/channels/entry-fields";
import { NameChannelsDialog } from "@/components/channels/name-channels-dialog";
import { UnnamedNotice } from "@/components/channels/unnamed-notice";
import { BadLink } from "@/components/ui/bad-link";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { needsRole } from "@/components/ui/needs-role";
import { NoMatches } from "@/components/ui/no-matches";
import { namedOptions } from "@/components/ui/options";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { requireActor } from "@/lib/auth/require-actor";
import { channelFilter, listChannels, listPackageNames } from "@/lib/catalog/list-channels";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { listOltNames } from "@/lib/inventory/list-olts";
import { paths } from "@/lib/paths";

export const metadata = { title: "Channels" };

const pageQuery = z.object({ ...channelFilter.shape, cursor: listFields.cursor });

const FILTERS = ["q", "kind", "olt", "package"];

export default async function ChannelsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const barred = needsRole(actor, "operator");
  const query = flattenParams(await searchParams);
  const [olts, packages] = await Promise.all([listOltNames(), listPackageNames()]);
  const list = await orComplaint(() => listChannels(parseInput(pageQuery, query)));

  const empty = FILTERS.some((name) => query[name]) ? (
    <NoMatches things="channels" />
  ) : (
    <EmptyState
      icon={Tv}
      title="No channels yet"
      action={<ButtonLink href={paths.olts()}>Go to OLTs</ButtonLink>}
    >
      The first sync of an OLT adds the channels that it carries to this catalogue. You can also add or import
      them.
    </EmptyState>
  );

  return (
    <CatalogPage actor={actor} view="list" query={query}>
      <UnnamedNotice barred={barred} />
      <FilterBar params={FILTERS}>
        <SearchFilter label="Search channels" placeholder="Name, number or address" />
        <SelectFilter label="Kind" param="kind" options={KINDS} />
        <SelectFilter label="OLT" param="olt" options={namedOptions(olts)} />
        {packages.length > 0 && (
          <SelectFilter label="Package" param="package" options={namedOptions(packages)} />
        )}
      </FilterBar>
      {"complaint" in list ? (
        <BadLink {...list} href={paths.channels()} />
      ) : (
        <Card flush>
          <ChannelTable channels={list.items} empty={empty} />
          <Pager total={list.total} pageSize={DEFAULT_LIMIT} noun="channel" next={list.next} />
        </Card>
      )}
      {!barred && <NameChannelsDialog />}
    </CatalogPage>
  );
}
