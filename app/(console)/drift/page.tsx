import { CircleCheck } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { z } from "zod";
import { DriftActions } from "@/components/drift/drift-actions";
import { DriftTable } from "@/components/drift/drift-table";
import { KINDS, kindsToShow } from "@/components/drift/kinds";
import { LostNotices } from "@/components/olts/lost-notices";
import { BadLink } from "@/components/ui/bad-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SelectFilter } from "@/components/ui/filters";
import { formatList } from "@/components/ui/format";
import { needsRole } from "@/components/ui/needs-role";
import { Notice } from "@/components/ui/notice";
import { namedOptions } from "@/components/ui/options";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { Tabs, type Tab } from "@/components/ui/tabs";
import { Ticks } from "@/components/ui/ticks";
import { requireActor } from "@/lib/auth/require-actor";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { countDrift, driftFilter, listDrift, type DriftItemKind } from "@/lib/entitlements/list-drift";
import { LineupError } from "@/lib/errors";
import { parseInput } from "@/lib/http/parse-input";
import { listAllOlts } from "@/lib/inventory/list-olts";
import type { OltView } from "@/lib/inventory/olt-view";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Drift" };

const pageQuery = z.object({ ...driftFilter.shape, cursor: listFields.cursor });

export default async function DriftPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const barred = needsRole(await requireActor("viewer"), "operator");
  const params = flattenParams(await searchParams);
  const fleet = await listAllOlts();
  const olts = fleet.filter(({ name }) => name === (params.olt ?? name));
  const drift = await orComplaint(async () => {
    const { cursor, ...filter } = parseInput(pageQuery, params);
    if (filter.olt && olts.length === 0)
      throw new LineupError("invalid", `There is no OLT named "${filter.olt}".`);
    const [list, counts] = await Promise.all([listDrift({ ...filter, cursor }), countDrift(filter)]);
    return { filter, list, counts };
  });
  if ("complaint" in drift)
    return (
      <Page title="Drift">
        <BadLink {...drift} href={paths.drift()} />
      </Page>
    );

  const { filter, list, counts } = drift;
  const empty = (
    <EmptyState icon={CircleCheck} title={filter.kind ? "No drift of this kind" : "No drift"}>
      A difference appears here when a sync finds it, or when an OLT refuses a change.
    </EmptyState>
  );
  return (
    <Page
      title="Drift"
      description="Where an OLT differs from what was sold. Push Lineup's state to the OLT, or adopt the OLT's."
      actions={
        <FilterBar>
          <SelectFilter label="OLT" param="olt" options={namedOptions(fleet.map(({ name }) => name))} />
        </FilterBar>
      }
    >
      <LostNotices olts={olts} barred={barred} />
      <StaleNotice olts={olts} />
      <Tabs label="Kind of drift" current={filter.kind ?? "all"} tabs={tabsOf(counts, filter)} />
      {filter.kind && <p className="-my-1 text-muted">{KINDS[filter.kind].meaning}</p>}
      <Ticks filter={filter} total={list.total}>
        <Card flush>
          <DriftActions filter={filter} counts={counts} barred={barred} />
          <DriftTable items={list.items} empty={empty} />
          <Pager total={list.total} next={list.next} pageSize={DEFAULT_LIMIT} noun="difference" />
        </Card>
      </Ticks>
    </Page>
  );
}

function tabsOf(
  counts: Record<DriftItemKind, number>,
  { olt, kind: open }: z.infer<typeof driftFilter>,
): Tab[] {
  return [
    {
      id: "all",
      label: "All",
      href: paths.drift({ olt }),
      count: Object.values(counts).reduce((a, b) => a + b),
    },
    ...kindsToShow(counts, open).map((kind) => ({
      id: kind,
      label: KINDS[kind].label,
      href: paths.drift({ olt, kind }),
      count: counts[kind],
    })),
  ];
}

function StaleNotice({ olts }: { olts: OltView[] }): ReactNode {
  const unread = olts.filter(
    ({ paused, unreachable, lastSync }) => paused || unreachable !== null || lastSync?.status === "failed",
  );
  return (
    unread.length > 0 && (
      <Notice tone="warn">
        Lineup is not reading {formatList(unread.map(({ name }) => name))} now, so drift there may be out of
        date.
      </Notice>
    )
  );
}
