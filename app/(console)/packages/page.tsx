import { Package, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { z } from "zod";
import { CreatePackageDialog } from "@/components/packages/create-package-dialog";
import { PackageTable } from "@/components/packages/package-table";
import { BadLink } from "@/components/ui/bad-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter } from "@/components/ui/filters";
import { needsRole } from "@/components/ui/needs-role";
import { NoMatches } from "@/components/ui/no-matches";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { PanelButton } from "@/components/ui/panel";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { requireActor } from "@/lib/auth/require-actor";
import { listEntries } from "@/lib/catalog/list-entries";
import { listPackages, packageFilter } from "@/lib/catalog/read-packages";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { paths } from "@/lib/paths";

export const metadata = { title: "Packages" };

const pageQuery = z.object({ ...packageFilter.shape, cursor: listFields.cursor });

export default async function PackagesPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const barred = needsRole(await requireActor("viewer"), "operator");
  const query = flattenParams(await searchParams);
  const [list, entries] = await Promise.all([
    orComplaint(() => listPackages(parseInput(pageQuery, query))),
    listEntries(),
  ]);

  const create = (
    <PanelButton panel="create" variant="primary" disabledReason={barred}>
      <Plus /> Create package
    </PanelButton>
  );
  const empty = query.q ? (
    <NoMatches things="packages" />
  ) : (
    <EmptyState icon={Package} title="No packages yet" action={create}>
      Group the channels that you sell together, and grant them as one.
    </EmptyState>
  );
  return (
    <Page
      title="Packages"
      description="Named sets of channels. Editing one updates everybody who holds it."
      actions={create}
    >
      <FilterBar params={["q"]}>
        <SearchFilter label="Search packages" placeholder="Name" />
      </FilterBar>
      {"complaint" in list ? (
        <BadLink {...list} href={paths.packages()} />
      ) : (
        <Card flush>
          <PackageTable packages={list.items} entries={entries} empty={empty} />
          <Pager total={list.total} pageSize={DEFAULT_LIMIT} noun="package" next={list.next} />
        </Card>
      )}
      {!barred && <CreatePackageDialog />}
    </Page>
  );
}
