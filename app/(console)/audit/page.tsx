import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { z } from "zod";
import { AuditTable } from "@/components/audit/audit-table";
import { DayFilter } from "@/components/audit/day-filter";
import { BadLink } from "@/components/ui/bad-link";
import { DownloadLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { NoMatches } from "@/components/ui/no-matches";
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
  { value: "customer", label: "Confirmed ports" },
  { value: "channel", label: "Deleted channels" },
  { value: "package", label: "Packages" },
  { value: "ppv", label: "Pay-per-view events" },
  { value: "events", label: "Alarms and trap settings" },
  { value: "backup", label: "Restores" },
  { value: "user", label: "Users" },
  { value: "token", label: "API tokens" },
  { value: "session", label: "Sign-ins" },
  { value: "session.sign-in-failed", label: "Refused sign-ins" },
];

const ACTORS = [
  { value: "user", label: "A user" },
  { value: "token", label: "An API token" },
  { value: "system", label: "Lineup or its command" },
];

export default async function AuditPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  await requireActor("viewer");
  const params = flattenParams(await searchParams);
  const list = await orComplaint(() => listAudit(parseInput(pageQuery, params)));

  const filters = Object.keys(auditFilter.shape);
  const download = (
    <DownloadLink href={paths.auditExport(Object.fromEntries(filters.map((name) => [name, params[name]])))}>
      <Download /> Export CSV
    </DownloadLink>
  );

  return (
    <Page
      title="Audit log"
      description="Who did what and when, with the values before and after."
      actions={download}
    >
      <FilterBar params={filters}>
        <SearchFilter label="Search the audit log" placeholder="Search by who or what" />
        <SelectFilter label="Kind" param="action" options={KINDS} />
        <SelectFilter label="Done by" param="actorKind" options={ACTORS} />
        <DayFilter label="From" param="since" />
        <DayFilter label="To" param="until" />
      </FilterBar>
      {"complaint" in list ? (
        <BadLink {...list} href={paths.audit()} />
      ) : (
        <Card flush>
          <AuditTable entries={list.items} empty={<NoMatches things="entries" />} />
          <Pager total={list.total} next={list.next} pageSize={DEFAULT_LIMIT} noun="entry" plural="entries" />
        </Card>
      )}
    </Page>
  );
}
