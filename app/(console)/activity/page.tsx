import { SearchX } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { z } from "zod";
import { CHANGE_STATUSES } from "@/components/changes/change-status";
import { ChangeTable } from "@/components/changes/change-table";
import { NoChanges } from "@/components/changes/no-changes";
import { BadLink } from "@/components/ui/bad-link";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { Link } from "@/components/ui/link";
import { namedOptions, optionsOf } from "@/components/ui/options";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { flattenParams, type FlatParams, type SearchParams } from "@/components/ui/search-params";
import { requireActor } from "@/lib/auth/require-actor";
import { changeFilter, listChanges } from "@/lib/changes/list-changes";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { listOltNames } from "@/lib/inventory/list-olts";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Activity" };

const pageQuery = z.object({ ...changeFilter.shape, cursor: listFields.cursor });
const STATUS_OPTIONS = optionsOf(CHANGE_STATUSES);
const BY_OPTIONS = [
  { value: "lineup", label: "Lineup itself" },
  { value: "anyone", label: "Anyone" },
];

export default async function ActivityPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  await requireActor("viewer");
  const params = flattenParams(await searchParams);
  const [list, olts] = await Promise.all([
    orComplaint(() => listChanges({ by: "people", ...parseInput(pageQuery, params) })),
    listOltNames(),
  ]);
  const narrowed = Object.keys(params).some((name) => name in pageQuery.shape);

  return (
    <Page title="Activity" description={!params.by && <LeftOut params={params} />}>
      <FilterBar params={Object.keys(changeFilter.shape)}>
        <SearchFilter label="Search changes" placeholder="Channel, customer or author" />
        <SelectFilter label="Status" param="status" options={STATUS_OPTIONS} />
        <SelectFilter label="OLT" param="olt" options={namedOptions(olts)} />
        <SelectFilter label="Made by" param="by" anyLabel="People and tokens" options={BY_OPTIONS} />
      </FilterBar>
      {"complaint" in list ? (
        <BadLink {...list} href={paths.activity()} />
      ) : (
        <Card flush>
          <ChangeTable changes={list.items} empty={narrowed ? <NoMatch /> : <NoChanges />} />
          <Pager total={list.total} next={list.next} pageSize={DEFAULT_LIMIT} noun="change" />
        </Card>
      )}
    </Page>
  );
}

function LeftOut({ params: { q, status, olt } }: { params: FlatParams }): ReactNode {
  return (
    <>
      Changes made by people and API tokens.{" "}
      <Link href={paths.activity({ q, status, olt, by: "anyone" })}>
        Include Lineup&apos;s own checks and repairs
      </Link>
    </>
  );
}

function NoMatch(): ReactNode {
  return (
    <EmptyState
      icon={SearchX}
      title="No change matches"
      action={<ButtonLink href={paths.activity({ by: "anyone" })}>Show all changes</ButtonLink>}
    />
  );
}
