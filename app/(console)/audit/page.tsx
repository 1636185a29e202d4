import { ScrollText } from "lucide-react";
import type { ReactNode } from "react";
import { z } from "zod";
import { AuditTable } from "@/components/audit/audit-table";
import { BadLink } from "@/components/ui/bad-link";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { auditFilter, listAudit } from "@/lib/audit/list-audit";
import { requireActor } from "@/lib/auth/require-actor";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { paths } from "@/lib/paths";

export const metadata = { title: "Audit log" };

const pageQuery = z.object({ ...auditFilter.shape, cursor: listFields.cursor });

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
  const params = flattenParams(await searchParams);
  const list = await orComplaint(() => listAudit(parseInput(pageQuery, params)));

  const empty = (
    <EmptyState icon={ScrollText} title="No entries match">
      Try fewer words, or clear the filters.
    </EmptyState>
  );
  return (
    <Page title="Audit log" description="Who did what and when, with the values before and after.">
      <FilterBar params={Object.keys(auditFilter.shape)}>
        <SearchFilter label="Search the audit log" placeholder="Search by who or what" />
        <SelectFilter label="Kind" param="action" options={KINDS} />
      </FilterBar>
      {"complaint" in list ? (
        <BadLink {...list} href={paths.audit()} />
      ) : (
        <Card flush>
          <AuditTable entries={list.items} empty={empty} />
          <Pager total={list.total} next={list.next} pageSize={DEFAULT_LIMIT} noun="entry" plural="entries" />
        </Card>
      )}
    </Page>
  );
}
