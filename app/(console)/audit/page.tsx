import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import { AuditTable } from "@/components/audit/audit-table";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { Page } from "@/components/ui/page";
import { Pager } from "@/components/ui/pager";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { listAudit } from "@/lib/audit/list-audit";
import { requireActor } from "@/lib/auth/require-actor";
import { DEFAULT_LIMIT } from "@/lib/db/list";

export const metadata = { title: "Audit log" };

const KINDS = [
  { value: "change", label: "Changes" },
  { value: "olt", label: "OLTs" },
  { value: "user", label: "Users" },
  { value: "token", label: "API tokens" },
  { value: "session", label: "Sign-ins" },
];

export default async function AuditPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  await requireActor("viewer");
  const { q, action, cursor } = flattenParams(await searchParams);
  const { items, total, next } = await listAudit({ q, action, cursor });

  const empty = (
    <EmptyState icon={ScrollText} title="No entries match">
      Try fewer words, or clear the filters.
    </EmptyState>
  );
  return (
    <Page title="Audit log" description="Who did what and when, with the values before and after.">
      <FilterBar params={["q", "action"]}>
        <SearchFilter label="Search the audit log" placeholder="Search by who or what" />
        <SelectFilter label="Kind" param="action" options={KINDS} />
      </FilterBar>
      <Card flush>
        <AuditTable entries={items} empty={empty} />
        <Pager total={total} pageSize={DEFAULT_LIMIT} noun="entry" plural="entries" next={next} />
      </Card>
    </Page>
  );
}
