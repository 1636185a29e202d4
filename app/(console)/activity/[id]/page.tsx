import { SearchX } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { z } from "zod";
import { ChangeActions } from "@/components/changes/change-actions";
import { describeCounts } from "@/components/changes/change-counts";
import { ChangeObstacles } from "@/components/changes/change-obstacles";
import { ChangeOutcome } from "@/components/changes/change-outcome";
import { ChangeStatusBadge, TARGET_STATUSES } from "@/components/changes/change-status";
import { PartTable } from "@/components/changes/part-table";
import { RelatedChanges } from "@/components/changes/related-changes";
import { TargetTable } from "@/components/changes/target-table";
import { BadLink } from "@/components/ui/bad-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SelectFilter } from "@/components/ui/filters";
import { formatDuration } from "@/components/ui/format";
import { needsRole } from "@/components/ui/needs-role";
import { namedOptions, optionsOf } from "@/components/ui/options";
import { Page } from "@/components/ui/page";
import { orComplaint, orNotFound } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { LocalTime, RelativeTime } from "@/components/ui/relative-time";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { requireActor } from "@/lib/auth/require-actor";
import { getChange, type ChangeView } from "@/lib/changes/get-change";
import { listTargets, targetFilter } from "@/lib/changes/list-targets";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Change" };

const pageQuery = z.object({ ...targetFilter.shape, cursor: listFields.cursor });
const STATUS_OPTIONS = optionsOf(TARGET_STATUSES);

interface Props {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function ChangePage({ params, searchParams }: Props): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const change = await orNotFound(getChange({ id: (await params).id }));
  const query = flattenParams(await searchParams);
  const targets = await orComplaint(() =>
    listTargets({ changeId: change.id, ...parseInput(pageQuery, query) }),
  );
  const several = change.counts.total > 1;

  const filters = several && (
    <FilterBar params={Object.keys(targetFilter.shape)}>
      <SelectFilter label="Status" param="status" options={STATUS_OPTIONS} />
      <SelectFilter label="OLT" param="olt" options={namedOptions(change.parts.map(({ olt }) => olt))} />
    </FilterBar>
  );
  return (
    <Page
      title={change.summary}
      crumbs={[{ label: "Activity", href: paths.activity() }]}
      status={<ChangeStatusBadge change={change} />}
      description={<Byline change={change} />}
      actions={
        <ChangeActions change={change} barred={needsRole(actor, change.isSystem ? "admin" : "operator")} />
      }
    >
      {change.status !== "running" && change.status !== "confirmed" && <ChangeOutcome change={change} />}
      <ChangeObstacles change={change} />
      <RelatedChanges change={change} />
      {several && (
        <Card
          title="Progress"
          actions={<span className="text-muted tabular-nums">{describeCounts(change.counts)}</span>}
          flush
        >
          <PartTable change={change} />
        </Card>
      )}
      {"complaint" in targets ? (
        <BadLink {...targets} href={paths.change(change.id)} />
      ) : (
        change.counts.total > 0 && (
          <Card title="Targets" actions={filters} flush>
            <TargetTable
              targets={targets.items}
              empty={<EmptyState icon={SearchX} title="No target matches" />}
            />
            <Pager total={targets.total} next={targets.next} pageSize={DEFAULT_LIMIT} noun="target" />
          </Card>
        )
      )}
    </Page>
  );
}

function Byline({ change: { actor, createdAt, runAt, endedAt, counts } }: { change: ChangeView }): ReactNode {
  const tookMs = endedAt && counts.total > 0 ? endedAt.getTime() - (runAt ?? createdAt).getTime() : null;
  return (
    <>
      By {actor.kind === "token" && "the API token "}
      {actor.name}, <RelativeTime time={createdAt} />
      {runAt && (
        <>
          {" "}
          · Set for <LocalTime time={runAt} zone />
        </>
      )}
      {tookMs !== null && ` · Took ${formatDuration(Math.max(0, tookMs))}`}
    </>
  );
}
