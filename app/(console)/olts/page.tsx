import { Archive, KeyRound, Plus, Server } from "lucide-react";
import type { ReactNode } from "react";
import { z } from "zod";
import { OltTable } from "@/components/olts/olt-table";
import { BadLink } from "@/components/ui/bad-link";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { FilterBar, SearchFilter, SelectFilter } from "@/components/ui/filters";
import { needsRole } from "@/components/ui/needs-role";
import { NoMatches } from "@/components/ui/no-matches";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { requireActor } from "@/lib/auth/require-actor";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { listOlts, oltFilter } from "@/lib/inventory/list-olts";
import { paths } from "@/lib/paths";
import { hasIsams } from "@/lib/system/list-licences";

export const metadata = { title: "OLTs" };

const pageQuery = z.object({ ...oltFilter.shape, cursor: listFields.cursor });

const STATES = [
  { value: "attention", label: "Needs attention" },
  { value: "ok", label: "In step" },
  { value: "paused", label: "Paused" },
];

export default async function OltsPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  const query = flattenParams(await searchParams);
  const list = await orComplaint(() => listOlts(parseInput(pageQuery, query)));

  const add = (label: string): ReactNode => (
    <ButtonLink href={paths.newOlt()} variant="primary" disabledReason={needsRole(actor, "admin")}>
      <Plus /> {label}
    </ButtonLink>
  );
  const empty =
    (query.q ?? query.state) ? (
      <NoMatches things="OLTs" />
    ) : (
      <EmptyState icon={Server} title="No OLTs yet" action={add("Add the first OLT")}>
        Give Lineup an OLT&apos;s address and SNMP credentials. It reads the channels and customers that are
        there, and writes nothing until you ask.
      </EmptyState>
    );
  return (
    <Page
      title="OLTs"
      description="Whether each one answers, and whether it holds what was sold."
      actions={
        <>
          {(await hasIsams()) && (
            <ButtonLink href={paths.licences()}>
              <KeyRound /> Licences
            </ButtonLink>
          )}
          <ButtonLink href={paths.removedOlts()}>
            <Archive /> Removed OLTs
          </ButtonLink>
          {add("Add OLT")}
        </>
      }
    >
      <FilterBar params={["q", "state"]}>
        <SearchFilter label="Search OLTs" placeholder="Name, host or location" />
        <SelectFilter label="Condition" param="state" options={STATES} />
      </FilterBar>
      {"complaint" in list ? (
        <BadLink {...list} href={paths.olts()} />
      ) : (
        <Card flush>
          <OltTable olts={list.items} empty={empty} />
          <Pager total={list.total} pageSize={DEFAULT_LIMIT} noun="OLT" next={list.next} />
        </Card>
      )}
    </Page>
  );
}
