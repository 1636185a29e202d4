import { Grid3x3 } from "lucide-react";
import type { ReactNode } from "react";
import { z } from "zod";
import { CatalogPage } from "@/components/channels/catalog-page";
import { KINDS } from "@/components/channels/entry-fields";
import { MatrixTable } from "@/components/channels/matrix-table";
import { OltPager } from "@/components/channels/olt-pager";
import { BadLink } from "@/components/ui/bad-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { NoMatches } from "@/components/ui/no-matches";
import { namedOptions } from "@/components/ui/options";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { hasRole } from "@/lib/auth/actor";
import { requireActor } from "@/lib/auth/require-actor";
import { getChannelMatrix, matrixFilter } from "@/lib/catalog/channel-matrix";
import { listPackageNames } from "@/lib/catalog/list-channels";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { paths } from "@/lib/paths";

export const metadata = { title: "Channel matrix" };

const pageQuery = z.object({ ...matrixFilter.shape, cursor: listFields.cursor });

const FILTERS = ["q", "olts", "kind", "package", "show"];
const SHOW = [
  { value: "gaps", label: "Not on every OLT" },
  { value: "drift", label: "Drifted" },
];

export default async function MatrixPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const query = flattenParams(await searchParams);
  const [matrix, packages] = await Promise.all([
    orComplaint(() => getChannelMatrix(parseInput(pageQuery, query))),
    listPackageNames(),
  ]);
  if ("complaint" in matrix) {
    return (
      <CatalogPage actor={actor} view="matrix" query={{}}>
        <BadLink {...matrix} href={paths.channelMatrix()} />
      </CatalogPage>
    );
  }

  const empty = FILTERS.some((name) => query[name]) ? (
    <NoMatches things={matrix.oltTotal === 0 ? "OLTs" : "channels"} />
  ) : (
    <EmptyState icon={Grid3x3} title="Nothing to compare yet">
      With a synced OLT and a channel, this shows which OLT carries what.
    </EmptyState>
  );
  return (
    <CatalogPage actor={actor} view="matrix" query={query}>
      <FilterBar params={FILTERS}>
        <SearchFilter label="Search channels" placeholder="Channel" />
        <SearchFilter label="Search OLTs" placeholder="OLT" param="olts" />
        <SelectFilter label="Kind" param="kind" options={KINDS} />
        {packages.length > 0 && (
          <SelectFilter label="Package" param="package" options={namedOptions(packages)} />
        )}
        <SelectFilter label="Show" param="show" options={SHOW} anyLabel="All" />
      </FilterBar>
      {matrix.total === 0 || matrix.oltTotal === 0 ? (
        <Card flush>{empty}</Card>
      ) : (
        <Card
          title="Which OLT carries what"
          description="A number is the channel's key on that OLT."
          actions={<OltPager matrix={matrix} query={query} />}
          flush
        >
          <MatrixTable matrix={matrix} mayPlace={hasRole(actor, "operator")} />
          <Pager total={matrix.total} pageSize={DEFAULT_LIMIT} noun="channel" next={matrix.next} />
        </Card>
      )}
    </CatalogPage>
  );
}
