import { SearchX, Users } from "lucide-react";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { z } from "zod";
import { CustomerFilters } from "@/components/customers/customer-filters";
import { CustomerTable } from "@/components/customers/customer-table";
import { HeldListNotice } from "@/components/customers/held-notices";
import { ListActions } from "@/components/customers/list-actions";
import { BadLink } from "@/components/ui/bad-link";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { needsRole } from "@/components/ui/needs-role";
import { Page } from "@/components/ui/page";
import { orComplaint } from "@/components/ui/page-errors";
import { Pager } from "@/components/ui/pager";
import { flattenParams, type SearchParams } from "@/components/ui/search-params";
import { requireActor } from "@/lib/auth/require-actor";
import { CUSTOMER_SORTS } from "@/lib/customers/customer-order";
import { customerFilter } from "@/lib/customers/filter";
import { listCustomers } from "@/lib/customers/list-customers";
import { DEFAULT_LIMIT, listFields } from "@/lib/db/list";
import { parseInput } from "@/lib/http/parse-input";
import { paths } from "@/lib/paths";

export const metadata: Metadata = { title: "Customers" };

const DEFAULT_SORT = "name";

const pageQuery = z.object({
  ...customerFilter.shape,
  sort: z.enum(CUSTOMER_SORTS).default(DEFAULT_SORT),
  cursor: listFields.cursor,
});

export default async function CustomersPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const barred = needsRole(await requireActor("viewer"), "operator");
  const params = flattenParams(await searchParams);
  const list = await orComplaint(async () => {
    const { sort, cursor, ...filter } = parseInput(pageQuery, params);
    return { filter, ...(await listCustomers({ filter, sort, cursor })) };
  });
  const narrowed = Object.keys(params).some((name) => name !== "sort" && name in pageQuery.shape);

  return (
    <Page
      title="Customers"
      actions={<ListActions filter={"filter" in list ? list.filter : {}} barred={barred} />}
    >
      {"filter" in list && <HeldListNotice filter={list.filter} count={list.total} barred={barred} />}
      <CustomerFilters />
      {"complaint" in list ? (
        <BadLink {...list} href={paths.customers()} />
      ) : (
        <Card flush>
          <CustomerTable
            customers={list.items}
            defaultSort={DEFAULT_SORT}
            empty={narrowed ? <NoMatch /> : <NoCustomers />}
          />
          <Pager total={list.total} next={list.next} pageSize={DEFAULT_LIMIT} noun="customer" />
        </Card>
      )}
    </Page>
  );
}

function NoMatch(): ReactNode {
  return (
    <EmptyState
      icon={SearchX}
      title="No customer matches"
      action={<ButtonLink href={paths.customers()}>Show all customers</ButtonLink>}
    >
      Search finds parts of a name or an account, a whole port number, or an ONU and port such as 0/101.
    </EmptyState>
  );
}

function NoCustomers(): ReactNode {
  return (
    <EmptyState
      icon={Users}
      title="No customers yet"
      action={<ButtonLink href={paths.olts()}>Go to OLTs</ButtonLink>}
    >
      Lineup adopts the customers of each OLT at its first sync.
    </EmptyState>
  );
}
